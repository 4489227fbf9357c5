const char *ui_message(uint8_t language, uint16_t message) {
  const uint8_t *start = ui_rt_starts[language < UI_LANGUAGES ? language : 0] +
                         2u * (message < UI_MESSAGES ? message : 0u);
  return (const char *)&ui_rt_strings +
         (uint16_t)((uint16_t)UI_READ_BYTE(start + 1) << 8 | UI_READ_BYTE(start));
}

char *ui_copy_message(char *to, uint8_t language, uint16_t message) {
  const uint8_t *from = (const uint8_t *)ui_message(language, message);
  char *next = to;
  while ((*next++ = (char)UI_READ_BYTE(from)) != 0) from++;
  return to;
}

uint8_t ui_copy_slot(uint8_t *rows, uint8_t language, uint8_t slot) {
  const uint8_t *record;
  uint8_t y;
  if (language >= UI_LANGUAGES) language = 0;
  for (record = ui_rt_slots; UI_READ_BYTE(record) != 0xFF; record += 10) {
    if (UI_READ_BYTE(record) != language || UI_READ_BYTE(record + 1) != slot) continue;
    for (y = 0; y < 8; y++) rows[y] = UI_READ_BYTE(record + 2 + y);
    return 1;
  }
  return 0;
}
