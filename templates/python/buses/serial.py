# The bits of a control byte. Without the first, all bytes to the end of the transfer are of a kind.
_ONE_BYTE_FOLLOWS = const(0x80)
_DATA_FOLLOWS = const(0x40)


class _Port(_I2c):
    """Turns writes into transfers for a controller with I2C of its own, at its pace."""

    def __init__(self, bus: "Any", address: int) -> None:
        super().__init__(bus, address)
        self._is_streaming = False

    def start(self) -> None:
        self._count = 0
        self.restart(True)

    def restart(self, may_lack_power: bool) -> None:
        self.submit()
        if may_lack_power:
            self.transfer(self.address, b"\x00")  # it does nothing, but fails with no display
            self.sleep_us(_POWER_ON_US)

    def resume(self) -> None:
        pass

    def write(self, bits: int) -> None:
        is_data = bits & _DATA != 0
        if not (is_data and self._is_streaming and self._count < _MAX_BYTES):
            if self._is_streaming or self._count + 2 > _MAX_BYTES:
                self.submit()
            self._is_streaming = is_data and _PACE == "stream"
            control = _DATA_FOLLOWS if is_data else 0
            self._append(control if self._is_streaming else control | _ONE_BYTE_FOLLOWS)
        self._append(bits & 0xFF)
        if bits >> _WAIT_SHIFT >= _LONG_US:
            self.submit(bits >> _WAIT_SHIFT)
        elif _PACE == "single":
            self.submit(_PAUSE_US)

    def submit(self, wait_us: int = 0) -> None:
        if self._count and not self._is_streaming:
            self._batch[self._count - 2] &= _DATA_FOLLOWS  # the last control byte says so
        self._is_streaming = False
        super().submit(wait_us)
