class _Blink:
    """Blanks cells that are drawn already."""

    def __init__(self, is_hidden: "Reading") -> None:
        self._is_hidden = is_hidden

    def act(self, row: _Row, values: "list[Any]", start: int, end: int) -> None:
        if self._is_hidden(values):
            for column in range(start, end):
                row.cells[column] = _BLANK
    # if not NESTED

    def draw(self, row: _Row, values: "list[Any]", width: int, column: int) -> None:
        self.act(row, values, column, column + width)
    # end
