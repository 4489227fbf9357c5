class _MenuPanel(_Panel):
    """Follows keys. A menu's rows pick their items and marks by variables, which this sets."""

    def __init__(self, link: "Any") -> None:
        super().__init__(link)
        self._encoder = _Encoder()
        self._buttons = _Buttons()
        # if LISTS
        self._sources: "list[Any]" = [()] * len(_LISTS)
        self._picked = 0
        # end
        self._names_read: "tuple[int, ...]" = ()  # where the user was when a list's were read
        self._go_to(-1)

    def show(self, screen: "str | None") -> None:
        """Picks a screen by its name. It forgets the way back, and cancels an edit."""
        super().show(screen)
        self._go_to(self._screen)
    # if TIMEOUT

    def tick(self) -> None:
        """Advances animations, marquees and the timeout."""
        super().tick()
        if not self._window.menu.stays:
            self._idle_ticks += 1
            if self._idle_ticks >= _TIMEOUT_TICKS:
                self.show(SCREENS[_HOME])
    # end

    def press(self, key: "str | None") -> "str | None":
        """Takes up, down, select or back, and returns the event that it gives. None is neither."""
        if key is None:
            return None
        _number_of("key", KEYS, key)
        window = self._updated_window()
        self._idle_ticks = 0
        self._has_changed = True
        # if EDITS
        if self._edit:
            return self._press_in_edit(key, window.selected_item())
        # end
        if key in window.menu.keys:
            return self._follow(window.menu.keys[key])
        if key == "select":
            return self._select(window)
        if key != "back":
            window.move(1 if key == "down" else -1)
        elif self._way_back:
            self._window = self._way_back.pop()
        return None

    def turn(self, steps: int) -> "str | None":
        """Takes an encoder's steps: above 0 is down in a list, and more in an edit."""
        screen = self._window.screen
        for _ in range(min(abs(int(steps)), 0x7FFF)):
            if self._updated_window().screen != screen:
                break
            event = self.press("up" if (steps > 0) == bool(self._edit) else "down")
            if event:
                return event
        return None

    def current_screen(self) -> "str | None":
        """The screen that the keys have led to."""
        return None if self._window.screen < 0 else SCREENS[self._window.screen]

    def get(self, field: str) -> "Any":
        """A field's committed value, as set() takes it."""
        index = _number_of("field", _FIELDS, field)
        return self._variables[index].shown(self._values[index])

    def encoder(self, a: object, b: object, now_ms: int) -> int:
        """Takes an encoder's levels, and returns steps for turn(). A before B is above 0."""
        return self._encoder.steps(bool(a), bool(b), int(now_ms), bool(self._edit))

    def buttons(self, held: "Iterable[str]", now_ms: int) -> "str | None":
        """Takes the keys that are down, and returns one for press()."""
        return self._buttons.key(held, int(now_ms))
    # if LISTS

    def set_list(self, name: str, entries: "Sequence[object]") -> None:
        """Gives a list its names. Call it again when they have changed."""
        number = _number_of("list", _LIST_NAMES, name)
        self._sources[number] = entries
        self._names_read = ()
        self._has_changed = True
        if self._window.menu.list == number and not self._edit:
            self._window = _Window(self._window.screen, self._values)

    def picked(self) -> int:
        """The index of the list's entry that was last selected."""
        return self._picked
    # end
    # if EDITS

    def save(self) -> bytes:
        """The values of all fields that a menu edits, in SAVE_BYTES bytes."""
        return _save(self._values)

    def restore(self, data: bytes) -> str:
        """Takes what save() gave, in any version of the project. Returns none, some or all."""
        found = _restored(bytes(data))
        for setting, value in found:
            self._commit(setting, value)
        return "none" if not found else "some" if len(found) < len(_SETTINGS) else "all"
    # end

    def _go_to(self, screen: int) -> None:
        self._window = _Window(screen, self._values)
        self._way_back: "list[_Window]" = []
        self._edit: "Any" = None
        self._idle_ticks = 0
        self._names_read = ()

    def _updated_window(self) -> _Window:
        # Takes in what set() has changed. An edit ends if its item can no longer be used.
        window = self._window
        # if LISTS
        window.update(0 if window.menu.list is None else len(self._sources[window.menu.list]))
        # else
        window.update(0)
        # end
        if self._edit and not (window.usable_item() and window.selected == self._edit.position):
            self._edit = None
        return window

    def _select(self, window: _Window) -> "str | None":
        item = window.usable_item()
        if not item:
            return None
        # if LISTS
        if window.selected >= window.list_start:
            self._read_names(window)
            self._picked = window.selected - window.list_start
        # end
        return self._follow(item)

    def _follow(self, item: _Item) -> "str | None":
        if item.kind == "open":
            # A screen is on the way back only once, so a circle cannot make that grow.
            others = [window for window in self._way_back if window.screen != self._window.screen]
            self._way_back = others + [self._window]
            self._window = _Window(item.target, self._values)
            self._names_read = ()
        elif item.kind == "back" and self._way_back:
            self._window = self._way_back.pop()
        # if EDITS
        elif item.kind == "flip":
            variable = _SETTINGS[item.target].variable
            self._values[variable] = 0 if self._values[variable] else 1
        elif item.kind == "edit":
            setting = _SETTINGS[item.target]
            self._edit = _Edit(setting, self._values[setting.variable], self._window.selected)
            # if EDIT_BLINKS
            self._values[_BLINK_PHASE] = 0
            # end
            return None
        # end
        return item.event
    # if EDITS

    def _press_in_edit(self, key: str, item: _Item) -> "str | None":
        edit = self._edit
        # if EDIT_BLINKS
        self._values[_BLINK_PHASE] = 0
        # end
        if key == "back":
            self._edit = None
        elif key != "select":
            edit.step(1 if key == "up" else -1)
        elif edit.is_finished_by_select():
            self._edit = None
            self._commit(edit.setting, bytes(edit.value) if edit.setting.alphabet else edit.value)
            return item.event
        return None

    def _commit(self, setting: _Setting, value: "Any") -> None:
        # A number is scaled already.
        if setting.alphabet:
            value = self._variables[setting.variable].parse(value)
        self._values[setting.variable] = value
        self._has_changed = True
    # end

    def _paint(self) -> None:
        # if LISTS
        entries_before = self._window.entries
        if self._window.menu.list is not None and self._updated_window().entries != entries_before:
            self._has_changed = True
        # end
        if not self._has_changed:
            return
        window = self._updated_window()
        self._screen = window.screen
        self._set_lines(window)
        # if LISTS
        if window.menu.list is not None:
            self._read_names(window)
        # end
        # if EDIT_BLINKS
        self._values[_EDITED] = window.selected_item().target + 1 if self._edit else 0
        # end
        # if EDITS
        if self._edit:
            self._paint_edit(self._edit)
        # end
        super()._paint()
    # if EDITS

    def _paint_edit(self, edit: _Edit) -> None:
        # With its copy in place of its variable.
        values = self._values
        variable = edit.setting.variable
        committed, last = values[variable], values[-1]
        values[variable] = edit.value
        if edit.setting.parts:
            values[-1] = edit.cursor()
        super()._paint()
        values[-1] = last
        values[variable] = committed
    # end

    def _set_lines(self, window: _Window) -> None:
        values = self._values
        position = window.top
        for row in range(len(_LINES)):
            position = window.next_shown(position)
            values[_LINES[row]] = values[_MARKS[row]] = 0
            if row >= window.menu.rows or position >= window.count:
                continue
            values[_LINES[row]] = window.line_of(position)
            if position == window.selected and window.selected_item():
                # The marks are: none, selected, editing and disabled.
                values[_MARKS[row]] = 2 if self._edit else 1 if window.usable_item() else 3
            position += 1
        # if ARROWS
        values[_MORE_ABOVE] = int(window.next_shown(0) < window.top)
        values[_MORE_BELOW] = int(window.next_shown(position) < window.count)
        # end
    # if LISTS

    def _read_names(self, window: _Window) -> None:
        # Only when the window has changed, since a name may have to come from a card.
        now = (window.screen, window.top, window.selected, window.entries)
        if now == self._names_read:
            return
        self._names_read = now
        of_selected, of_rows = _LISTS[window.menu.list]
        position = window.top
        for row in range(window.menu.rows):
            position = window.next_shown(position)
            entry = position - window.list_start
            if 0 <= entry < window.entries:
                name = self._sources[window.menu.list][entry]
                if position == window.selected:
                    self._store(of_selected, "")  # so that it scrolls from its start
                self._store(of_selected if position == window.selected else of_rows[row], name)
            position += 1
    # end
