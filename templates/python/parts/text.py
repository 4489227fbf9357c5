class _Symbols:
    """Draws the symbols of a text."""

    def __init__(self, variable: int, free_slots: int) -> None:
        self._variable = variable
        self._free_slots = free_slots  # a bit for each slot that its letters may take

    def draw(self, row: _Row, values: "list[Any]", entry: int, column: int) -> int:
        for symbol in values[self._variable]:
            # if LETTERS
            if symbol > 0xFF:
                row.cells[column] = self._code_of(symbol - 0x100, row.needs)
            # end
            if 0x10 <= symbol <= 0xFF:
                row.cells[column] = symbol
            elif 0 < symbol < 0x10:
                row.draw_entry(entry + symbol - 1, column)
            column += 1
        return len(values[self._variable])
    # if LETTERS

    def _code_of(self, letter: int, needs: "list[int]") -> int:
        # The free slot that holds the letter, or else the next one, or else its plain form.
        bitmap = letter + 1
        for slot in range(8):
            if self._free_slots >> slot & 1 and (needs[slot] == 0 or needs[slot] == bitmap):
                needs[slot] = bitmap
                return slot
        return _PLAIN_LETTERS[letter]
    # end
