class _CursorPlace:
    """Where a field can hold the cursor. The last value is the cursor's field, cell and style."""

    def __init__(self, field: int) -> None:
        self._field = field

    def act(self, row: _Row, values: "list[Any]", start: int, end: int) -> None:
        field, cell, _ = values[-1]
        if field == self._field and end > start:
            row.cursor = min(start + cell, end - 1)
    # if not NESTED

    def draw(self, row: _Row, values: "list[Any]", width: int, column: int) -> None:
        self.act(row, values, column, column + width)
    # end
