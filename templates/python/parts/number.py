class _Digits:
    """Draws a number. One that does not fit, or None, shows as # in every cell."""

    def __init__(
        self,
        read: "Reading",
        width: int,
        characters: int,
        decimals: int = 0,
        separator: str = ".",
        align: int = 2,
        plus: bool = False,
        zeros: bool = False,
        # if NUMBER_STYLES
        base: int = 10,
        trim: bool = False,
        group: str = "",
        closes_up: bool = False,
        # end
        # if BIG_DIGITS
        pitch: int = 0,
        # end
    ) -> None:
        self._read = read
        self._width = width
        self._characters = characters  # digits, sign and separator
        self._decimals = decimals
        self._separator = ord(separator)
        self._align = align  # the halves of the spare cells that go in front
        self._plus = plus
        self._zeros = zeros
        # if NUMBER_STYLES
        self._base = base
        self._trim = trim
        self._group = group
        self._closes_up = closes_up
        # end
        # if BIG_DIGITS
        self._pitch = pitch  # the cells from one digit to the next; 0 if the ROM draws them
        # end

    def draw(self, row: _Row, values: "list[Any]", entry: int, column: int) -> int:
        length = self._spell(self._read(values))
        if length > self._characters:
            for cell in range(column, column + self._width):
                row.cells[cell] = ord("#")
            return self._width
        indent = (self._characters - length) * self._align // 2
        # if BIG_DIGITS
        if self._pitch:
            self._draw_big(row, entry, column + indent * self._pitch, length)
            return self._width
        # end
        for at in range(length):
            row.cells[column + indent + at] = _SPELLED[length - 1 - at]
        # if NUMBER_STYLES
        return length if self._closes_up else self._width
        # else
        return self._width
        # end

    def _spell(self, value: "int | None") -> int:
        # Puts the characters into _SPELLED, the last first, and returns their count.
        if value is None:
            return len(_SPELLED)
        # if NUMBER_STYLES
        base = self._base
        if base != 10 and -(1 << 31) <= value < 1 << 32:
            value &= 0xFFFFFFFF
        elif abs(value) >> 31:
            return len(_SPELLED)
        # else
        base = 10
        if abs(value) >> 31:
            return len(_SPELLED)
        # end
        sign = ord("-") if value < 0 else ord("+") if self._plus else 0
        rest = abs(value)
        length = 0
        for _ in range(self._decimals):
            # if NUMBER_STYLES
            if length or rest % 10 or not self._trim:
                length = _put_spelled(length, _NUMERALS[rest % 10])
            # else
            length = _put_spelled(length, _NUMERALS[rest % 10])
            # end
            rest //= 10
        if length:
            length = _put_spelled(length, self._separator)
        cells = self._characters - length
        # if NUMBER_STYLES
        if self._group:
            cells -= cells // 4
        # end
        least_digits = max(1, cells - (1 if sign else 0)) if self._zeros else 1
        digits = 0
        while rest or digits < least_digits:
            # if NUMBER_STYLES
            if self._group and digits and digits % 3 == 0:
                length = _put_spelled(length, ord(self._group))
            # end
            length = _put_spelled(length, _NUMERALS[rest % base])
            rest //= base
            digits += 1
        return _put_spelled(length, sign) if sign else length
    # if BIG_DIGITS

    def _draw_big(self, row: _Row, entry: int, column: int, length: int) -> None:
        # Its list starts at "+", in the order of ASCII, with no characters from "G" on.
        for at in range(length - 1, -1, -1):
            text = entry + _SPELLED[at] - ord("+")
            if self._pitch > 1 and _SPELLED[at] == self._separator:
                row.draw_entry(text, column - 1)  # in the gap between two digits
            else:
                row.draw_entry(text, column)
                column += self._pitch
    # end


_NUMERALS = b"0123456789ABCDEF"
_SPELLED = bytearray(48)  # longer than any row, and shared so that drawing allocates nothing


def _put_spelled(length: int, code: int) -> int:
    _SPELLED[length] = code
    return length + 1
