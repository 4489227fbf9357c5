class _Number:
    """A whole number of 32 bits, or None. With one decimal, 215 stands for 21.5."""

    def __init__(self, decimals: int, first: "int | None") -> None:
        self.scale = 10**decimals
        self.first = first

    def parse(self, value: "Any") -> "int | None":
        if value is None or value != value or abs(value) > 1 << 40:
            return None
        size = (int(abs(value) * self.scale * 2) + 1) // 2  # a half rounds away from zero
        number = -size if value < 0 else size
        return None if number == -(1 << 31) else number
    # if MENUS

    def shown(self, number: "int | None") -> "float | None":
        return number if number is None or self.scale == 1 else number / self.scale
    # end
