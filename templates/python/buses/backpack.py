class _Port(_I2c):
    """Turns writes into the port bytes of a backpack."""

    def __init__(self, bus: "Any", address: int) -> None:
        super().__init__(bus, address)
        self.is_lit = True
        self._pins = 0  # the last port byte; E is low in it

    def start(self) -> None:
        self._set_up(_FIRST_PINS, _POWER_ON_US)

    def restart(self, may_lack_power: bool) -> None:
        # As at the start, but the backlight stays as it is.
        self.submit()
        self._set_up(_FIRST_PINS & ~_LIGHT | self._light(), _POWER_ON_US if may_lack_power else 0)

    def resume(self) -> None:
        if self._pins & _LIGHT != self._light():
            self._queue(self._pins ^ _LIGHT)

    def write(self, bits: int) -> None:
        self._settle(_RS if bits & _DATA else 0)
        self._pulse(bits >> 4 & 0x0F)
        if not bits & _NIBBLE:
            self._pulse(bits & 0x0F)
        if bits & _NIBBLE or bits >> _WAIT_SHIFT >= _LONG_US:
            self.submit(bits >> _WAIT_SHIFT)

    def _set_up(self, pins: int, wait_us: int) -> None:
        self._count = 0
        for data in _set_up_transfers(pins):
            self.transfer(self.address, bytes(data))
        self._queue(self._light())
        self.submit(wait_us)

    def _light(self) -> int:
        return _LIGHT_ON if self.is_lit else _LIGHT_ON ^ _LIGHT

    def _settle(self, rs: int) -> None:
        # Sets RS ahead of E. On a fast bus, idle bytes let the write before finish.
        pins = self._pins & ~_RS | rs
        idle = _IDLE_BYTES
        # The address of a new transfer takes the place of an idle byte.
        if idle and pins == self._pins and self._count + 1 >= _MAX_BYTES // 2:
            self.submit()
        if not self._count:
            idle -= 1
        while idle > 0 or pins != self._pins:
            self._queue(pins)
            idle -= 1

    def _pulse(self, nibble: int) -> None:
        pins = self._pins & (_RS | _LIGHT) | _NIBBLE_PINS[nibble]
        self._queue(pins | _E)
        self._queue(pins)

    def _queue(self, pins: int) -> None:
        if self._count == _MAX_BYTES:
            self.submit()
        # if REGISTER
        if not self._count:
            self._append(_PORT_REGISTER)
        # end
        self._append(pins)
        self._pins = pins
