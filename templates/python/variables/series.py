class _Series:
    """The last so many numbers, the oldest first."""

    def __init__(self, length: int) -> None:
        self.first: "list[int | None]" = [None] * length
        self._number = _Number(0, None)

    def parse(self, values: "Any") -> "list[int | None]":
        given = [] if values is None else [self._number.parse(value) for value in values]
        return (self.first + given)[-len(self.first):]
    # if MENUS

    def shown(self, numbers: "list[int | None]") -> "list[int | None]":
        return list(numbers)
    # end
