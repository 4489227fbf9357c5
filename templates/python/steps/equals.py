def _equals(value: "int | None", other: int) -> "int | None":
    return None if value is None else int(value == other)
