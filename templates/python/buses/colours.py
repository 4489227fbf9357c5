class _Colours:
    """A backlight of three colours. Its writes come last in a flush."""

    def __init__(self, port: "Any") -> None:
        self._port = port
        self._sent: "list[int] | None" = None  # None until it has been set up
        self.change(True, [255, 255, 255])

    def change(self, is_on: bool, rgb: "list[int]") -> None:
        self.is_on = is_on
        self.rgb = rgb
        self._levels = rgb if is_on else [0, 0, 0]

    def forget(self) -> None:
        self._sent = None

    def send(self) -> None:
        if self._levels == self._sent:
            return
        # if SHIELD
        # Each is on from half its level. Blue is on the display's port, and the others are not.
        self._sent = self._levels
        red, green, blue = self._levels
        self._port.is_lit = blue >= 128
        self._port.resume()
        self._port.submit()
        dark = (_RED if red < 128 else 0) | (_GREEN if green < 128 else 0)
        self._port.transfer(self._port.address, bytes((_SHIELD_REGISTER, dark)))
        # else
        set_up = _LIGHT_SET_UP if self._sent is None else ()
        self._sent = self._levels
        for data in set_up:
            self._port.transfer(_LIGHT_ADDRESS, data)
            self._port.sleep_us(_WAKE_US)
        for register, level in zip(_LIGHT_REGISTERS, self._levels):
            self._port.transfer(_LIGHT_ADDRESS, bytes((register, level)))
        # end
