class _I2c:
    """Collects transfers, and sends them over MicroPython's, CircuitPython's or smbus2's bus."""

    def __init__(self, bus: "Any", address: int) -> None:
        self._bus = bus
        self._message = None if hasattr(bus, "writeto") else __import__("smbus2").i2c_msg
        self._locks = hasattr(bus, "try_lock")
        self._batch = bytearray(_MAX_BYTES)
        self._count = 0
        self.address = address
        self.sleep_us = _find_sleep()

    def transfer(self, address: int, data: "Any", answer: "Any" = None) -> None:
        while self._locks and not self._bus.try_lock():
            pass
        try:
            if self._message:
                self._bus.i2c_rdwr(self._message.write(address, data))
            else:
                acknowledged = self._bus.writeto(address, data)
                if acknowledged is not None and acknowledged < len(data):
                    raise OSError(5)  # EIO
            # if SHIELD
            if answer is not None and self._message:
                answer[0] = self._bus.read_byte(address)
            elif answer is not None:
                self._bus.readfrom_into(address, answer)
            # end
        finally:
            if self._locks:
                self._bus.unlock()

    def submit(self, wait_us: int = 0) -> None:
        count, self._count = self._count, 0
        if count:
            self.transfer(self.address, self._batch[:count])
        if wait_us:
            self.sleep_us(wait_us)

    def _append(self, byte: int) -> None:
        self._batch[self._count] = byte
        self._count += 1
