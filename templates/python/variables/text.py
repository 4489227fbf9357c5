_MARQUEE_GAP = const(3)  # the blanks between the end of a marquee and its start


class _Text:
    """A string, as a symbol for each cell: 0 for a blank, 1 to 15 from a list, or a ROM code.

    Its value is the symbols that show. It keeps the whole string, and how far that has scrolled.
    """

    def __init__(
        self,
        width: int,
        capacity: int,
        align: int,
        closes_up: bool,
        pause: int,
        marks: int,
        spellings: "tuple[tuple[str, tuple[int, ...]], ...]",
        first: str,
    ) -> None:
        self._width = width
        self._capacity = capacity
        self._align = align  # the halves of the spare cells that go in front
        self._closes_up = closes_up
        self._pause = pause
        self._marks = marks  # the symbols up to this are voiced marks
        self._spellings = spellings  # of what is not its own ASCII code, the longest first
        self._symbols: "list[int]" = []
        self._ticks = 0
        self.first = self.parse(first)

    def parse(self, value: "Any") -> "list[int]":
        # The same string again does not restart a marquee.
        if isinstance(value, (bytes, bytearray)):
            value = bytes(value).decode()
        symbols = self._spell("" if value is None else str(value))
        if symbols != self._symbols:
            self._symbols = symbols
            self._ticks = 0
        return self._window()

    def after_tick(self, window: "list[int]") -> "list[int]":
        count = len(self._symbols)
        if count <= self._width:
            return window
        self._ticks = (self._ticks + 1) % (self._pause + count + _MARQUEE_GAP)
        return self._window()
    # if MENUS

    def shown(self, window: "list[int]") -> str:
        return _ascii_of(window).decode().rstrip()
    # end

    def _spell(self, text: str) -> "list[int]":
        symbols: "list[int]" = []
        at = 0
        while at < len(text):
            spelling, more = self._spelling_at(text, at)
            if len(symbols) + len(more) > self._capacity:
                break
            symbols.extend(more)
            at += len(spelling)
        return symbols

    def _spelling_at(self, text: str, at: int) -> "tuple[str, tuple[int, ...]]":
        for known in self._spellings:
            if text.startswith(known[0], at):
                return known
        char = text[at]
        return char, (ord(char if " " <= char <= "~" else "?"),)

    def _window(self) -> "list[int]":
        # A kana and its voiced mark show together or not at all.
        window = [self._symbol_in(cell) for cell in range(self._width)]
        if 1 <= window[0] <= self._marks:
            window[0] = 0
        if 1 <= self._symbol_in(self._width) <= self._marks:
            window[-1] = 0
        return window[:len(self._symbols)] if self._closes_up else window

    def _symbol_in(self, cell: int) -> int:
        count = len(self._symbols)
        if count > self._width:
            index = (max(0, self._ticks - self._pause) + cell) % (count + _MARQUEE_GAP)
        else:
            index = cell - (self._width - count) * self._align // 2
        return self._symbols[index] if 0 <= index < count else 0
# if MENUS


def _ascii_of(window: "list[int]") -> bytes:
    # The code of each cell, with "?" for what ASCII lacks.
    return bytes(symbol if 0x20 <= symbol < 0x7F else 0x3F if symbol else 0x20 for symbol in window)
# end
