class _Edit:
    """The copy of a setting that the keys change. The variable keeps the committed value."""

    def __init__(self, setting: _Setting, held: "Any", position: int) -> None:
        self.setting = setting
        self.position = position  # of its item
        self.value: "Any" = setting.least if held is None else held
        self._parts_left = setting.parts.number - 1 if setting.parts else 0
        # if TEXT_EDITS
        if setting.alphabet:
            blank = 0x20 if " " in setting.alphabet else ord(setting.alphabet[0])
            self.value = [blank if code == 0x20 else code for code in _ascii_of(held)]
            return
        # end
        self.value = max(setting.least, min(setting.most, self.value))

    def cursor(self) -> "tuple[int, int, int]":
        # An underline, on the last cell of the part that is edited.
        parts = self.setting.parts
        return parts.field, parts.last_cell - parts.pitch * self._parts_left, 2

    def step(self, way: int) -> None:
        setting = self.setting
        # if TEXT_EDITS
        if setting.alphabet:
            # The alphabet is a ring. A character that is not in it gives way to its first.
            cell = self.cursor()[1]
            at = setting.alphabet.find(chr(self.value[cell]))
            following = 0 if at < 0 else (at + way) % len(setting.alphabet)
            self.value[cell] = ord(setting.alphabet[following])
            return
        # end
        value = self.value + way * setting.step * 60**self._parts_left
        self.value = max(setting.least, min(setting.most, value))

    def is_finished_by_select(self) -> bool:
        self._parts_left -= 1
        return self._parts_left < 0
