_FAST_CLICK_MS = const(40)
_SLOW_REPEATS = const(10)  # with acceleration, a held key comes four times as often after so many


def _ms_since(then: int, now: int) -> int:
    # Any clock will do, also one that runs over.
    return now - then & 0xFFFF


class _Encoder:
    """Turns the two levels of a rotary encoder into clicks. Bounces cancel out."""

    def __init__(self) -> None:
        self._phase = -1  # where in the cycle of four it was
        self._rest = 0  # and where it rests, which is where it was first seen
        self._quarters = 0
        self._last_way = 0
        self._last_ms = 0

    def steps(self, a: bool, b: bool, now_ms: int, may_accelerate: bool) -> int:
        phase = (2 if b else 0) | (0 if a == b else 1)
        if self._phase < 0:
            self._phase = self._rest = phase
        change = phase - self._phase & 3
        self._phase = phase
        if change == 2:
            self._quarters += 2 * self._way()  # one was missed, and went the way of those before
        elif change:
            self._quarters += 1 if change == 1 else -1
        if phase - self._rest & _DETENT - 1:
            return 0
        way = self._way() if 2 * abs(self._quarters) >= _DETENT else 0
        self._quarters = 0
        if not way:
            return 0
        is_fast = way == self._last_way and _ms_since(self._last_ms, now_ms) < _FAST_CLICK_MS
        self._last_way = way
        self._last_ms = now_ms
        return way * _ACCELERATION if is_fast and may_accelerate else way

    def _way(self) -> int:
        return (self._quarters > 0) - (self._quarters < 0)


class _Buttons:
    """Turns the levels of bouncing buttons into keys. Up and down repeat while they are held."""

    def __init__(self) -> None:
        self._read = 0  # a bit for each key, as they were last read
        self._given = 0  # and as they have been given out
        self._since_ms = 0
        self._repeats = 0

    def key(self, held: "Iterable[str]", now_ms: int) -> "str | None":
        bits = 0
        for key in held:
            bits |= 1 << _number_of("key", KEYS, key)
        if bits != self._read:
            self._read = bits
            self._since_ms = now_ms
            self._repeats = 0
        waited_ms = _ms_since(self._since_ms, now_ms)
        if bits != self._given:
            return None if waited_ms < _DEBOUNCE_MS else self._new_key(bits)
        if not 1 <= bits <= 2 or not _REPEAT_MS or waited_ms < self._next_repeat_ms():
            return None
        self._since_ms = now_ms
        self._repeats += 1
        return KEYS[bits - 1]

    def _new_key(self, bits: int) -> "str | None":
        # Of several that went down together, one comes at each call.
        self._given &= bits
        for index in range(len(KEYS)):
            if (bits & ~self._given) >> index & 1:
                self._given |= 1 << index
                return KEYS[index]
        return None

    def _next_repeat_ms(self) -> int:
        if not self._repeats:
            return _HOLD_MS
        is_fast = _ACCELERATION > 1 and self._repeats >= _SLOW_REPEATS
        return _REPEAT_MS // 4 if is_fast else _REPEAT_MS
