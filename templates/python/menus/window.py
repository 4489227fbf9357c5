_NO_MENU = _Menu((), 0, {}, True, None)
_MOST_ENTRIES = const(65000)


def _holds(condition: "Reading | None", values: "list[Any]") -> bool:
    return condition is None or bool(condition(values))


class _Window:
    """Where the user is on a screen. Each entry of a list has a position of its own."""

    def __init__(self, screen: int, values: "list[Any]") -> None:
        self.screen = screen
        self.menu = _NO_MENU if screen < 0 else _MENUS[screen]
        self.selected = 0
        self.top = 0
        self.entries = 0
        self.count = 0  # of positions. An empty list has one, for its "empty" text.
        self.list_start = len(self.menu.items) - (0 if self.menu.list is None else 1)
        self._values = values

    def update(self, entries: int) -> None:
        # Takes in what has changed. An item that has gone leaves the mark to the next.
        self.entries = min(entries, _MOST_ENTRIES)
        self.count = len(self.menu.items) + max(0, self.entries - 1)
        if not self.count:
            return
        selected = self.selected = min(self.selected, self.count - 1)
        if not self._can_select(selected) and not self._select_next(selected, 1):
            self._select_next(selected, -1)
        self._scroll()

    def selected_item(self) -> "Any":
        # None if no item can be selected.
        is_there = self.selected < self.count and self._can_select(self.selected)
        return self._item_at(self.selected) if is_there else None

    def usable_item(self) -> "Any":
        item = self.selected_item()
        return item if item and _holds(item.enabled, self._values) else None

    def move(self, way: int) -> None:
        if not self._select_next(self.selected, way) and _WRAPS:
            self._select_next(-1 if way > 0 else self.count, way)

    def next_shown(self, position: int) -> int:
        # The count or more, if none from this position on shows.
        while position < self.count and not self._shows(position):
            position += 1
        return position

    def line_of(self, position: int) -> int:
        # The text of a position, from 1. A list has three: a name, the selected one, and empty.
        if position < self.list_start:
            return position + 1
        if not self.entries:
            return self.list_start + 3
        return self.list_start + (2 if position == self.selected else 1)

    def _item_at(self, position: int) -> "Any":
        return self.menu.items[min(position, self.list_start)]

    def _shows(self, position: int) -> bool:
        return _holds(self._item_at(position).when, self._values)

    def _can_select(self, position: int) -> bool:
        if position >= self.list_start and not self.entries:
            return False
        return self._shows(position) and self._item_at(position).kind != "heading"

    def _select_next(self, position: int, way: int) -> bool:
        position += way
        while 0 <= position < self.count:
            if self._can_select(position):
                self.selected = position
                return True
            position += way
        return False

    def _scroll(self) -> None:
        # As little as it takes to show the selected item with its heading, and no blank row.
        rows = self.menu.rows
        heading = self.selected
        while heading > 0 and not self._can_select(heading - 1):
            heading -= 1
        wanted_top = min(self.top, heading)
        filled = 0
        position = self.next_shown(self.selected)
        while position < self.count and filled < rows:
            filled += 1
            position = self.next_shown(position + 1)
        self.top = self.selected
        free = rows - 1
        for position in range(self.selected - 1, -1, -1):
            if not self._shows(position):
                continue
            if free <= 0 or position < wanted_top and filled >= rows:
                break
            self.top = position
            filled += 1
            free -= 1
