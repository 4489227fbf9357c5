def _scale(value: "int | None", least: "int | None", most: "int | None", steps: int) -> int:
    # From a range to whole steps. No value, or an empty range, gives 0.
    if value is None or least is None or most is None or most <= least or value <= least:
        return 0
    return min(steps, (value - least) * steps // (most - least))
