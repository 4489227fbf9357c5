class _Bar:
    """Its list has a cell with one column of dots lit, with two, and so on."""

    def __init__(self, read: "Reading", width: int) -> None:
        self._read = read
        self._width = width

    def draw(self, row: _Row, values: "list[Any]", entry: int, column: int) -> int:
        steps = self._read(values)
        for cell in range(self._width):
            lit = min(5, steps - 5 * cell)
            if lit > 0:
                row.draw_entry(entry + lit - 1, column + cell)
        return self._width
