class _Level:
    """One row of upright bars. Its list has a cell with one row of dots lit, two, and so on."""

    def __init__(self, read: "Callable[[list[Any], int], Any]", width: int, below: int) -> None:
        self._read = read
        self._width = width
        self._below = below  # the steps that the rows below it show

    def draw(self, row: _Row, values: "list[Any]", entry: int, column: int) -> int:
        for cell in range(self._width):
            lit = min(8, self._read(values, cell) - self._below)
            if lit > 0:
                row.draw_entry(entry + lit - 1, column + cell)
        return self._width
