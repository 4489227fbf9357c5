def _divide(value: "int | None", by: int) -> "int | None":
    # Toward zero, as in C.
    if value is None:
        return None
    return -(-value // by) if value < 0 else value // by
