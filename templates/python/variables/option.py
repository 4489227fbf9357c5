class _Option:
    """The number of an option. One past the last stands for None."""

    def __init__(self, names: "tuple[str, ...]", first: int) -> None:
        self.names = names
        self.first = first

    def parse(self, value: "Any") -> int:
        if value is None:
            return len(self.names)
        if isinstance(value, int) and 0 <= value < len(self.names):
            return int(value)
        return _number_of("option", self.names, value)
    # if MENUS

    def shown(self, number: int) -> "str | None":
        return self.names[number] if number < len(self.names) else None
    # end
