def _significant(value: "int | None", digits: int) -> "int | None":
    # To so many digits, rounded and without the sign: 4 of them make 33 into 3300.
    if value is None or abs(value) >> 31:
        return None
    limit = 10**digits
    rest = abs(value)
    while rest >= limit * 10:
        rest //= 10
    if rest >= limit:
        rest = (rest + 5) // 10
    if rest == limit:
        rest //= 10
    while 0 < rest * 10 < limit:
        rest *= 10
    return rest
