def _setter_of(pin: "Any") -> "Callable[[int], object]":
    # MicroPython's pins are called. CircuitPython's and gpiozero's have a value.
    if callable(pin):
        return pin
    if callable(getattr(type(pin), "value", None)):
        return pin.value
    return lambda level: setattr(pin, "value", level == 1)


class _Pins:
    """Pulses each write onto the display's pins, and waits until it is done."""

    def __init__(self, rs: "Any", enables: "Any", data: "Any", backlight: "Any") -> None:
        if len(data) != _DATA_LINES:
            raise ValueError("Give %d data pins, not %d" % (_DATA_LINES, len(data)))
        self._rs = _setter_of(rs)
        self._enables = [_setter_of(pin) for pin in enables]
        self._data = [_setter_of(pin) for pin in data]
        self._light = None if backlight is None else _setter_of(backlight)
        self._sleep_us = _find_sleep()
        self.is_lit = True

    def start(self) -> None:
        self.restart(True)

    def restart(self, may_lack_power: bool) -> None:
        for enable in self._enables:
            enable(0)
        self.resume()
        if may_lack_power:
            self._sleep_us(_POWER_ON_US)

    def resume(self) -> None:
        if self._light:
            self._light(1 if self.is_lit else 0)

    def write(self, bits: int) -> None:
        enable = self._enables[1 if bits & _LOWER else 0]
        self._rs(1 if bits & _DATA else 0)
        # if NIBBLES
        self._pulse(enable, bits >> 4)
        if not bits & _NIBBLE:
            self._sleep_us(1)
            self._pulse(enable, bits)
        # else
        self._pulse(enable, bits)
        # end
        self._sleep_us(bits >> _WAIT_SHIFT)

    def submit(self) -> None:
        pass

    def _pulse(self, enable: "Callable[[int], object]", lines: int) -> None:
        for line in self._data:
            line(lines & 1)
            lines >>= 1
        self._sleep_us(1)
        enable(1)
        self._sleep_us(2)
        enable(0)


class Ui(_Base):
    """A display whose screen and values can change. Make one for each display."""

    def __init__(self, rs: "Any", e: "Any", *data: "Any", backlight: "Any" = None) -> None:
        # if TWO_CHIPS
        """Takes output pins: RS, a pair for E1 and E2, and the data lines up to D7. Tie R/W low."""
        super().__init__(_Pins(rs, e, data, backlight))
        # else
        """Takes output pins: RS, E, and the data lines up to D7. Tie R/W low."""
        super().__init__(_Pins(rs, [e], data, backlight))
        # end
