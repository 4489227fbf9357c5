def _find_sleep() -> "Callable[[int], object]":
    # The platform's way to wait at least so many microseconds.
    if hasattr(time, "sleep_us"):
        return getattr(time, "sleep_us")
    try:
        delay_us = __import__("microcontroller").delay_us
    except (ImportError, AttributeError, NotImplementedError):
        return lambda us: time.sleep(us / 1e6)
    # CircuitPython's sleep() may round down to a millisecond, and its delay_us() stops all else.
    return lambda us: delay_us(us) if us < 2000 else time.sleep(us / 1e6 + 0.001)
