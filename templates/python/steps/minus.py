def _minus(value: "int | None", other: "int | None") -> "int | None":
    if value is None or other is None or abs(value - other) >> 31:
        return None
    return value - other
