def _modulo(value: "int | None", by: int) -> "int | None":
    # With the sign of the value, as in C.
    if value is None:
        return None
    return -(-value % by) if value < 0 else value % by
