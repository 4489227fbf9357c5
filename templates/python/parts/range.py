def _range_of(value: "int | None", thresholds: "tuple[int, ...]") -> int:
    count = 0
    while value is not None and count < len(thresholds) and thresholds[count] <= value:
        count += 1
    return count
