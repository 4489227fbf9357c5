# Saved settings are their length in two bytes, a record for each, and a CRC of all that in two. A
# record is an id of three bytes, a count and that many bytes of value. Low bytes come first.
_NO_VALUE = object()


def _bytes_of(value: int, count: int) -> bytes:
    return bytes(value >> 8 * index & 0xFF for index in range(count))


def _crc_of(data: bytes) -> int:
    # CRC-16/CCITT-FALSE.
    crc = 0xFFFF
    for byte in data:
        crc ^= byte << 8
        for _ in range(8):
            crc = (crc << 1 ^ 0x1021 if crc & 0x8000 else crc << 1) & 0xFFFF
    return crc


def _saved_value(form: _Form, values: "list[Any]") -> "bytes | None":
    # None for another option's form, or a value that is out of its range.
    setting = _SETTINGS[form.setting]
    value = values[setting.variable]
    # if TEXT_EDITS
    if setting.alphabet:
        return _ascii_of(value)
    # end
    if not form.size:
        return b"" if value == form.option else None
    if value is None:
        return b"" if form.option else None
    return _bytes_of(value, form.size) if setting.least <= value <= setting.most else None


def _save(values: "list[Any]") -> bytes:
    records = b""
    for form in _FORMS:
        value = _saved_value(form, values)
        if value is not None:
            records += _bytes_of(form.id, 3) + _bytes_of(len(value), 1) + value
    body = _bytes_of(2 + len(records), 2) + records
    return body + _bytes_of(_crc_of(body), 2) + bytes(SAVE_BYTES - len(body) - 2)


def _restored_value(form: _Form, data: bytes) -> "Any":
    # The count of bytes may be another firmware's.
    setting = _SETTINGS[form.setting]
    if not form.size:
        return form.option
    # if TEXT_EDITS
    if setting.alphabet:
        is_ascii = all(0x20 <= code < 0x7F for code in data)
        return data.decode() if is_ascii and len(data) <= form.size else _NO_VALUE
    # end
    if not data:
        return None if form.option else _NO_VALUE
    value = _number_at(data, 0, len(data)) if len(data) <= 4 else 1 << 40
    if data[-1] & 0x80:
        value -= 1 << 8 * len(data)
    return value if setting.least <= value <= setting.most else _NO_VALUE


def _restored(data: bytes) -> "list[tuple[_Setting, Any]]":
    # Each setting that is in the bytes, with its value.
    end = _number_at(data, 0, 2) if len(data) >= 2 else len(data)
    if end + 2 > len(data) or _crc_of(data[:end]) != _number_at(data, end, 2):
        return []
    found = []
    at = 2
    while at + 3 < end:
        form_id = _number_at(data, at, 3)
        start = at + 4
        at = start + data[start - 1]
        for form in _FORMS:
            if form.id == form_id and at <= end:
                found.append((_SETTINGS[form.setting], _restored_value(form, data[start:at])))
    return [(setting, value) for setting, value in found if value is not _NO_VALUE]
