# Tokens of _TEXT. 0 to 7 show that slot, and are followed by the number of the bitmap that it must
# hold. Those from 0x10 are ROM codes.
_LITERAL = const(0x08)  # then a ROM code below 0x10
_SKIP = const(0x09)  # then a number of cells to leave as they are
_FIELD = const(0x0A)  # then a part and its list
# if NESTED
_END = const(0x0B)
_PICK = const(0x0C)  # then a part and its list. The text that it picks is drawn here.
_GROUP = const(0x0D)  # then its width, or 0 if it leaves its fills to the group around it
_FILL = const(0x0E)
_OVERLAY = const(0x0F)  # then a part that acts on the cells of its group so far
# end
_BLANK = const(0x20)


def _number_at(table: bytes, at: int, size: int) -> int:
    # The low byte comes first.
    return table[at] if size == 1 else table[at] | _number_at(table, at + 1, size - 1) << 8


def _start_of(entry: int) -> int:
    return _number_at(_STARTS, entry * _START_BYTES, _START_BYTES)


class _Row:
    """One row of the display: the cells that it should show, and those that it does."""

    def __init__(self, address: int, controller: int) -> None:
        self.address = address
        self.controller = controller
        self.cells = bytearray(_COLUMNS)
        self.shown = bytearray(_COLUMNS)
        self.needs = [0] * 8  # the bitmap that each slot must hold; 0 for any
        self.column = 0
        # if CURSOR
        self.cursor = -1  # its column, if it is in this row
        # end
        # if NESTED
        self._fills = [0] * _MOST_FILLS  # the columns of those whose groups are still open
        self._fill_count = 0
        # end

    def clear(self) -> None:
        for column in range(_COLUMNS):
            self.cells[column] = _BLANK
        for slot in range(8):
            self.needs[slot] = 0
        self.column = 0
        # if CURSOR
        self.cursor = -1
        # end
    # if PARTS

    def draw_entry(self, entry: int, column: int) -> None:
        # Draws a text that has only cells.
        self.column = column
        self._draw_cells(_start_of(entry))
    # end

    def _draw_cells(self, at: int) -> int:
        # Draws tokens up to the first that is no cell, and returns where that is.
        while not _FIELD <= _TEXT[at] < 0x10:
            token = _TEXT[at]
            at += 1
            if token == _SKIP:
                self.column += _TEXT[at]
                at += 1
                continue
            if token < _LITERAL:
                self.needs[token] = _number_at(_TEXT, at, _INDEX_BYTES)
                at += _INDEX_BYTES
            elif token == _LITERAL:
                token = _TEXT[at]
                at += 1
            self.cells[self.column] = token
            self.column += 1
        return at
    # if not NESTED

    def draw(self, at: int, values: "list[Any]") -> None:
        # Every part has its column, and the fixed cells come last.
        # if PARTS
        while _TEXT[at] == _FIELD:
            column = _TEXT[at + 1]
            part = _PARTS[_number_at(_TEXT, at + 2, _INDEX_BYTES)]
            entry = _number_at(_TEXT, at + 2 + _INDEX_BYTES, _INDEX_BYTES)
            # if PICKS
            if isinstance(part, _Pick):
                self.draw_entry(entry + part.number_of(values), column)
            else:
                part.draw(self, values, entry, column)
            # else
            part.draw(self, values, entry, column)
            # end
            at += 2 + 2 * _INDEX_BYTES
        # end
        self.column = 0
        self._draw_cells(at)
    # else

    def draw(self, at: int, values: "list[Any]") -> int:
        # Draws a text from the left, and returns where the tokens go on after its end.
        start = self.column
        while True:
            at = self._draw_cells(at)
            token = _TEXT[at]
            at += 1
            if token == _END:
                return at
            if token == _FILL:
                self._fills[self._fill_count] = self.column
                self._fill_count += 1
            elif token == _GROUP:
                at = self._draw_group(at, values)
            else:
                at = self._draw_part(token, at, values, start)

    def _draw_part(self, token: int, at: int, values: "list[Any]", group_start: int) -> int:
        part = _PARTS[_number_at(_TEXT, at, _INDEX_BYTES)]
        column = self.column
        if token == _OVERLAY:
            part.act(self, values, group_start, column)
            return at + _INDEX_BYTES
        entry = _number_at(_TEXT, at + _INDEX_BYTES, _INDEX_BYTES)
        if token == _PICK:
            self.draw(_start_of(entry + part.number_of(values)), values)
        else:
            self.column = column + part.draw(self, values, entry, column)
        return at + 2 * _INDEX_BYTES

    def _draw_group(self, at: int, values: "list[Any]") -> int:
        width = _TEXT[at]
        end = self.column + width
        fills_before = self._fill_count
        after = self.draw(at + 1, values)
        if width:
            self._spread(self._fill_count - fills_before, end)
        return after

    def _spread(self, fills: int, end: int) -> None:
        # From the last fill back, since that one gets the odd cells.
        spare = end - self.column
        to = self.column
        while fills:
            self._fill_count -= 1
            start = self._fills[self._fill_count]
            self._shift(start, to, spare)
            spare -= (spare + fills - 1) // fills
            fills -= 1
            to = start
        self.column = end

    def _shift(self, start: int, to: int, distance: int) -> None:
        for column in range(to - 1, start - 1, -1):
            self.cells[column + distance] = self.cells[column]
        for column in range(start, start + distance):
            self.cells[column] = _BLANK
        # if CURSOR
        if start <= self.cursor < to:
            self.cursor += distance
        # end
    # end
