class _Painter:
    """Works out the writes that take a display from the frame it shows to another."""

    # A slot that is reloaded changes every cell that shows it. So a frame that needs a reload is
    # painted in two passes. The first blanks the cells that wait for such a slot and paints all
    # others, which takes its old glyph off the glass. The second reloads it, and paints the rest.

    def __init__(self) -> None:
        self.writer = _Writer()
        self._rows = [_Row(address, controller) for address, controller in _ROWS]
        self._view = -1  # a screen in a language, from 1; -1 if the display could hold anything
        self._waiting = [0] * _CONTROLLERS  # a bit for each slot that waits for the second pass
        # if CURSOR
        self._cursor_style = 0
        # end
        # if LETTERS
        # if NESTED
        # Letters take the free slots in reading order, over all rows of a controller.
        needs = [[0] * 8 for _ in range(_CONTROLLERS)]
        for row in self._rows:
            row.needs = needs[row.controller]
        # end
        # end

    def begin(self) -> None:
        self.writer.drop()
        self.writer.forget()
        self.writer.write_to_all(_BEGIN)
        # if DRIVER
        self._view = -1
        # else
        self._view = 0
        for row in self._rows:
            row.clear()
            row.shown[:] = row.cells
        # end

    def mend(self) -> None:
        # Sends again all that the display should hold. What is right stays so.
        writer = self.writer
        writer.write_to_all(_MEND)
        writer.resend()
        if self._view < 0:
            return
        for row in self._rows:
            writer.select(row.controller)
            for column in range(_COLUMNS):
                writer.put(_address_of(row, column), row.shown[column])
        # if CURSOR
        self._paint_cursor()
        # end

    def paint(self, view: int, values: "list[Any]") -> None:
        for row in self._rows:
            row.clear()
        for index in _READING_ORDER:
            self._rows[index].draw(_start_of(_FIRST_ROW + view * len(_ROWS) + index), values)
        same_view = view == self._view
        # if MENU_ROWS
        # In a menu, the same cell with the same slot may be another item's.
        same_view = same_view and not values[_LINES[0]]
        # end
        self.writer.address = 0
        for controller in range(_CONTROLLERS):
            self._waiting[controller] = 0
        for row in self._rows:
            self._paint_row(row, same_view, False)
        for row in self._rows:
            if self._waiting[row.controller]:
                self._paint_row(row, same_view, True)
        self._view = view
        # if CURSOR
        self._cursor_style = values[-1][2]
        self._paint_cursor()
        # end

    def _paint_row(self, row: _Row, same_view: bool, second_pass: bool) -> None:
        self.writer.select(row.controller)
        self._load_slots(row, second_pass)
        waiting = self._waiting[row.controller]
        for column in range(_COLUMNS):
            code = row.cells[column]
            is_known = second_pass or self._view >= 0
            # An animation's cell stays, and its slot is redrawn in place.
            stays = same_view and code == row.shown[column]
            if code < 8 and waiting >> code & 1 and not (second_pass or stays):
                code = _BLANK
            if code != row.shown[column] or not is_known:
                self._put_cell(row, column, code)

    def _put_cell(self, row: _Row, column: int, code: int) -> None:
        address = _address_of(row, column)
        # if I2C
        # A command between data costs more than a cell, so a gap of one cell is written again.
        if 0 < column != _SPLIT_COLUMN and self.writer.address == address - 1:
            self.writer.put(address - 1, row.shown[column - 1])
        # end
        self.writer.put(address, code)
        row.shown[column] = code

    def _load_slots(self, row: _Row, second_pass: bool) -> None:
        loaded = self.writer.loaded[row.controller]
        for slot in range(8):
            bitmap = row.needs[slot]
            if not bitmap or bitmap == loaded[slot]:
                continue
            may_show = loaded[slot] or self._view < 0
            if _RELOADS and may_show and not second_pass:
                self._waiting[row.controller] |= 1 << slot
            else:
                self.writer.load(slot, bitmap)
    # if CURSOR

    def _paint_cursor(self) -> None:
        for controller in range(_CONTROLLERS):
            address = 0
            for row in self._rows:
                if row.controller == controller and row.cursor >= 0:
                    address = _address_of(row, row.cursor)
            self.writer.select(controller)
            self.writer.place_cursor(address, self._cursor_style if address else 0)
    # end


def _address_of(row: _Row, column: int) -> int:
    # The Set Address command of a cell.
    return row.address + (column if column < _SPLIT_COLUMN else 0x40 + column - _SPLIT_COLUMN)
