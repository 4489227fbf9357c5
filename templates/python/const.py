def const(value: int) -> int:
    # MicroPython's compiler knows this name, and keeps such a constant out of the heap.
    return value
