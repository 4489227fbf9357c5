_ALL = const(0xFFFF)  # more than any flush has


class _Panel:
    """What a display should show. Only begin() and the two flushes touch the bus."""

    def __init__(self, link: "Any") -> None:
        self._link = link
        self._painter = _Painter()
        self._variables = _make_variables()
        self._values: "list[Any]" = [variable.first for variable in self._variables]
        # if CURSOR
        self._values.append((0, 0, 0))  # the cursor's field, cell and style
        # end
        self._screen = -1
        self._language = 0
        self._has_changed = True
        self._has_failed = False
        self._wants_mending = False
        # if COLOURS
        self._colours = _Colours(link)
        # end

    def begin(self) -> None:
        """Call it first. It assumes nothing about the cells and glyphs."""
        self._painter.begin()
        self._has_changed = self._has_failed = True  # until the last write has gone out
        # if COLOURS
        self._colours.forget()
        # end
        self._link.start()
        self._send(_ALL)
        self._end_flush()

    def show(self, screen: "str | None") -> None:
        """Picks a screen by its name. The display is blank until then, and for None."""
        self._screen = -1 if screen is None else _number_of("screen", SCREENS, screen)
        self._has_changed = True
    # if LANGUAGES

    def set_language(self, language: str) -> None:
        """Picks the language of every screen."""
        self._language = _number_of("language", LANGUAGES, language)
        self._has_changed = True
    # end

    def set(self, field: str, value: "Any") -> None:
        """Sets a field: a number as it is shown, an option by its name, a text, or None."""
        self._store(_number_of("field", _FIELDS, field), value)
    # if SERIES

    def add(self, field: str, value: "float | None") -> None:
        """Puts a value at the right end of a graph, and drops its oldest."""
        _number_of("graph", _GRAPHS, field)
        index = _FIELDS.index(field)
        self._store(index, self._values[index] + [value])
    # end
    # if PAGES

    def pages(self, field: str) -> int:
        """How many pages a paragraph has in the language that is picked."""
        return _PAGE_COUNTS[_number_of("paragraph with pages", _PAGED, field)][self._language]
    # end

    def tick(self) -> None:
        """Advances every animation and marquee by one step."""
        # if MOVING
        for index in _MOVING:
            value = self._variables[index].after_tick(self._values[index])
            self._has_changed = self._has_changed or value != self._values[index]
            self._values[index] = value
        # end
    # if CURSOR

    def place_cursor(self, field: str, cell: int, style: str) -> None:
        """Puts the cursor on a cell of a field, from 0. Style: off, blink, underline or both."""
        self._values[-1] = (
            _number_of("field with a cursor", _CURSOR_FIELDS, field),
            max(0, int(cell)),
            _number_of("cursor style", ("off", "blink", "underline", "both"), style),
        )
        self._has_changed = True
    # end
    # if COLOURS

    def backlight(self, on: bool) -> None:
        """Switches the backlight at the next flush. It starts on."""
        self._colours.change(bool(on), self._colours.rgb)

    def backlight_rgb(self, red: int, green: int, blue: int) -> None:
        """Gives the backlight its colour at the next flush: 0 to 255 of each. It starts white."""
        rgb = [max(0, min(255, round(level))) for level in (red, green, blue)]
        self._colours.change(self._colours.is_on, rgb)
    # end
    # if PLAIN_BACKLIGHT

    def backlight(self, on: bool) -> None:
        """Switches the backlight at the next flush. It starts on."""
        self._link.is_lit = bool(on)
    # end

    def mend(self) -> None:
        """Has the next flush send all again, with no blink. It repairs a scrambled display."""
        self._wants_mending = True

    def flush(self) -> None:
        """Sends what changed. After an OSError from the bus, the next flush mends the display."""
        self.flush_some(_ALL)

    def flush_some(self, most: int) -> bool:
        """Sends at most so many of the display's bytes, and says whether some are left."""
        writer = self._painter.writer
        had_failed = self._has_failed
        self._has_failed = True  # until the last write has gone out
        if not had_failed:
            self._link.resume()
            most = self._send(most)
        if had_failed or not writer.has_more():
            writer.drop()
            if had_failed or self._wants_mending:
                self._start_mending(had_failed)
            self._paint()
            self._send(most)
        self._end_flush()
        return writer.has_more()

    def _store(self, index: int, value: "Any") -> None:
        parsed = self._variables[index].parse(value)
        if parsed != self._values[index]:
            self._values[index] = parsed
            self._has_changed = True

    def _start_mending(self, may_lack_power: bool) -> None:
        # if COLOURS
        self._colours.forget()
        # end
        self._link.restart(may_lack_power)
        self._wants_mending = False
        self._painter.mend()

    def _paint(self) -> None:
        if not self._has_changed:
            return
        view = 0 if self._screen < 0 else 1 + self._screen * _VIEWS_PER_SCREEN + self._language
        self._painter.paint(view, self._values)
        self._has_changed = False

    def _send(self, most: int) -> int:
        # Returns how many more may be sent.
        writer = self._painter.writer
        while most > 0 and writer.has_more():
            self._link.write(writer.take())
            most -= 1
        return most

    def _end_flush(self) -> None:
        self._link.submit()
        # if SHIELD
        self._colours.send()
        # end
        self._has_failed = False
        # if LIGHT_CHIP
        self._colours.send()  # if its chip does not answer, the display still works
        # end
