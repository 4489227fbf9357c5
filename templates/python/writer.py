# A write is a number: its byte, these bits, and above them the microseconds to wait after it.
_DATA = const(0x100)
_NIBBLE = const(0x200)  # only the high four bits are sent
_LOWER = const(0x400)  # it is for the second controller of a 40x4
_WAIT_SHIFT = const(11)


class _Writer:
    """Queues writes. It knows what the controllers hold, and leaves out what they have."""

    def __init__(self) -> None:
        self._queue: "list[int]" = []  # it only grows, so that a flush allocates nothing
        self._next = 0
        self._end = 0
        self.controller = 0
        self.address = 0  # the Set Address command that would change nothing; 0 if not known
        self.forget()

    def forget(self) -> None:
        self.loaded = [[0] * 8 for _ in range(_CONTROLLERS)]  # the bitmap in each slot, if known
        # if CURSOR
        self._cursor_styles = [0] * _CONTROLLERS
        self._cursor_addresses = [0] * _CONTROLLERS  # 0 if a write has moved it
        # end

    def has_more(self) -> bool:
        return self._next < self._end

    def take(self) -> int:
        self._next += 1
        return self._queue[self._next - 1]

    def drop(self) -> None:
        self._next = self._end = self.address = 0

    def select(self, controller: int) -> None:
        if controller != self.controller:
            self.address = 0
        self.controller = controller

    def write_to_all(self, steps: "tuple[int, ...]") -> None:
        for at in range(0, len(steps), 2):
            for controller in range(_CONTROLLERS):
                self.select(controller)
                self._write(steps[at], steps[at + 1])

    def put(self, address: int, byte: int) -> None:
        # Writes a byte of DDRAM or CGRAM. The address is a Set Address command.
        if address != self.address:
            self._write(address)
        self._write(_DATA | byte, _DATA_US)
        # The end of CGRAM does not lead into DDRAM, although its Set Address command is one less.
        self.address = 0 if address == 0x7F else address + 1
        # if CURSOR
        self._cursor_addresses[self.controller] = 0
        # end

    def load(self, slot: int, bitmap: int) -> None:
        # Sends only the rows in which a bitmap differs from what its slot holds.
        loaded = self.loaded[self.controller]
        old = loaded[slot]
        loaded[slot] = bitmap
        for y in range(8):
            dots = _BITMAPS[8 * (bitmap - 1) + y]
            if not old or dots != _BITMAPS[8 * (old - 1) + y]:
                self.put(0x40 + 8 * slot + y, dots)

    def resend(self) -> None:
        # Sends again what each controller should hold, but for its cells.
        for controller in range(_CONTROLLERS):
            self.controller = controller
            self.address = 0
            # if CURSOR
            self._write(0x0C | self._cursor_styles[controller])
            # else
            self._write(0x0C)  # display on
            # end
            bitmaps, self.loaded[controller] = self.loaded[controller], [0] * 8
            for slot in range(8):
                if bitmaps[slot]:
                    self.load(slot, bitmaps[slot])
        self.address = 0
    # if CURSOR

    def place_cursor(self, address: int, style: int) -> None:
        if style and address != self._cursor_addresses[self.controller]:
            self._write(address)
            self._cursor_addresses[self.controller] = address
        if style != self._cursor_styles[self.controller]:
            self._write(0x0C | style)
            self._cursor_styles[self.controller] = style
    # end

    def _write(self, bits: int, wait_us: int = _COMMAND_US) -> None:
        if self._end == len(self._queue):
            self._queue.append(0)
        self._queue[self._end] = wait_us << _WAIT_SHIFT | self.controller * _LOWER | bits
        self._end += 1
