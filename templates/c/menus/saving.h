/* Saved settings are their length in two bytes, a record for each, and a CRC of all that in two. A
 * record is an id of three bytes, a count and that many bytes of value. Low bytes come first. */
typedef struct {
  ui_rt_target setting;
  uint8_t id[3];
  /* A choice has a form for each option, with no bytes. Of a number, `option` is 1 if it may have no
   * value, which is saved as no bytes. */
  uint8_t bytes, option;
} ui_rt_form;

#define UI_RT_SETTINGS $settings
#define UI_RT_FORMS $count
static const ui_rt_form ui_rt_forms[] UI_FLASH = {
  $forms
};

/* CRC-16/CCITT-FALSE. */
static uint16_t ui_rt_crc(const uint8_t *bytes, uint16_t count) {
  uint16_t crc = 0xFFFF;
  uint8_t i;
  while (count--) {
    crc = (uint16_t)(crc ^ (uint16_t)*bytes++ << 8);
    for (i = 0; i < 8; i++) crc = (uint16_t)(crc & 0x8000u ? (unsigned)crc << 1 ^ 0x1021u : (unsigned)crc << 1);
  }
  return crc;
}

/* No value is the least of a setting's type. */
static int32_t ui_rt_none_of(uint8_t type) {
  if (type == UI_RT_INT8) return -128;
  return type == UI_RT_INT16 ? -32767 - 1 : UI_NONE;
}

/* Returns 0 for a value that is out of its range, or is another option. */
static uint8_t ui_rt_save_value(ui_rt_form *form, uint8_t *to) {
  ui_rt_setting setting;
  void *held = ui_rt_read_setting(&setting, form->setting);
  ui_rt_value value;
  uint8_t i;
#if IF_TEXT_EDITS
  if (setting.type == UI_RT_TEXT) {
    for (i = 0; i < form->bytes; i++) to[i] = ui_rt_ascii_of(((ui_rt_symbol *)held)[i]);
    return 1;
  }
#endif
  (void)held;
  value = ui_rt_value_of(form->setting);
  if (form->bytes && form->option && value == ui_rt_none_of(setting.type)) {
    form->bytes = 0;
    return 1;
  }
  for (i = 0; i < form->bytes; i++) to[i] = (uint8_t)((ui_rt_distance)value >> 8 * i);
  return form->bytes ? value >= setting.least && value <= setting.most : value == form->option;
}

void ui_save(uint8_t *bytes) {
  ui_rt_form form;
  uint16_t i, crc, end = 2;
  for (i = 0; i < UI_RT_FORMS; i++) {
    ui_rt_read_table(&form, ui_rt_forms + i, sizeof form);
    if (!ui_rt_save_value(&form, bytes + end + (form.bytes ? 4 : 0))) continue;
    memcpy(bytes + end, form.id, 3);
    bytes[end + 3] = form.bytes;
    end = (uint16_t)(end + 4 + form.bytes);
  }
  memset(bytes + end, 0, (size_t)(UI_SAVE_BYTES - end));
  bytes[0] = (uint8_t)end;
  bytes[1] = (uint8_t)(end >> 8);
  crc = ui_rt_crc(bytes, end);
  bytes[end] = (uint8_t)crc;
  bytes[end + 1] = (uint8_t)(crc >> 8);
}

/* Returns 0 for a value that the setting cannot take. `count` may be another firmware's. */
static uint8_t ui_rt_restore_value(const ui_rt_form *form, const uint8_t *from, uint8_t count) {
  ui_rt_setting setting;
  void *held = ui_rt_read_setting(&setting, form->setting);
  int32_t value = form->option;
#if IF_TEXT_EDITS
  if (setting.type == UI_RT_TEXT) {
    uint8_t i;
    for (i = 0; i < count; i++) {
      if (i >= form->bytes || from[i] < ' ' || from[i] > '~') return 0;
    }
    for (i = 0; i < form->bytes; i++) ((ui_rt_symbol *)held)[i] = i < count ? from[i] : 0;
    return 1;
  }
#endif
  (void)held;
  if (form->bytes && form->option && !count) {
    ui_rt_exchange(form->setting, (ui_rt_value)ui_rt_none_of(setting.type));
    return 1;
  }
  if (form->bytes) {
    if (!count || count > 4) return 0;
    value = (int8_t)from[--count];
    while (count) value = value * 256 + from[--count];
  }
  if (value < setting.least || value > setting.most) return 0;
  ui_rt_exchange(form->setting, (ui_rt_value)value);
  return 1;
}

static uint8_t ui_rt_restore_record(const uint8_t *record) {
  ui_rt_form form;
  uint16_t i;
  for (i = 0; i < UI_RT_FORMS; i++) {
    ui_rt_read_table(&form, ui_rt_forms + i, sizeof form);
    if (form.id[0] != record[0] || form.id[1] != record[1] || form.id[2] != record[2]) continue;
    return ui_rt_restore_value(&form, record + 4, record[3]);
  }
  return 0;
}

#define ui_rt_word_at(bytes) (uint16_t)((uint16_t)(bytes)[1] << 8 | (bytes)[0])

uint8_t ui_restore(const uint8_t *bytes, uint16_t count) {
  uint16_t end, left, restored = 0;
  if (count < 4) return UI_RESTORED_NONE;
  end = ui_rt_word_at(bytes);
  if (end < 2 || end > count - 2u) return UI_RESTORED_NONE;
  if (ui_rt_crc(bytes, end) != ui_rt_word_at(bytes + end)) return UI_RESTORED_NONE;
  for (left = (uint16_t)(end - 2); left >= 4;) {
    const uint8_t *record = bytes + (end - left);
    if (record[3] > left - 4u) break;
    left = (uint16_t)(left - 4 - record[3]);
    if (ui_rt_restore_record(record)) restored++;
  }
  if (!restored) return UI_RESTORED_NONE;
  return restored < UI_RT_SETTINGS ? UI_RESTORED_SOME : UI_RESTORED_ALL;
}
