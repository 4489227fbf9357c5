class _Driver:
    """The bus is your library's, which has initialised the display and does its own waits."""

    def __init__(self, send: "Callable[..., object]") -> None:
        self._send = send

    def write(self, bits: int) -> None:
        # if TWO_CHIPS
        self._send(1 if bits & _LOWER else 0, 1 if bits & _DATA else 0, bits & 0xFF)
        # else
        self._send(1 if bits & _DATA else 0, bits & 0xFF)
        # end

    def start(self) -> None:
        pass

    def restart(self, may_lack_power: bool) -> None:
        pass

    def resume(self) -> None:
        pass

    def submit(self) -> None:
        pass


class Ui(_Base):
    """A display whose screen and values can change. Make one for each display."""

    def __init__(self, send: "Callable[..., object]") -> None:
        # if TWO_CHIPS
        """Takes send(controller, is_data, byte). The controller is 1 for the lower two rows."""
        # else
        """Takes send(is_data, byte), over a library that has initialised the display."""
        # end
        super().__init__(_Driver(send))
