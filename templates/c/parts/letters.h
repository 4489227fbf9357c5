/* For each letter, the ROM code that shows when no slot is left. Its bitmap's number is one more. */
static const uint8_t ui_rt_plain_letters[] UI_FLASH = {
  $plain
};

/* The free slot that holds a letter, or else the next one, or else its plain form. */
static uint8_t ui_rt_letter_code(ui_rt_index letter, ui_rt_index *needs, uint8_t free_slots) {
  ui_rt_index bitmap = (ui_rt_index)(letter + 1);
  uint8_t slot;
  for (slot = 0; slot < 8; slot++, free_slots = (uint8_t)(free_slots >> 1)) {
    if (!(free_slots & 1) || (needs[slot] && needs[slot] != bitmap)) continue;
    needs[slot] = bitmap;
    return slot;
  }
  return UI_READ_BYTE(ui_rt_plain_letters + letter);
}

static void ui_rt_draw_letters(uint8_t *cell, ui_rt_index *needs, const ui_rt_symbol *window,
                               uint8_t width, uint8_t free_slots) {
  for (; width; width--, cell++, window++) {
    if (*window < UI_RT_FIRST_LETTER) continue;
    *cell = ui_rt_letter_code((ui_rt_index)(*window - UI_RT_FIRST_LETTER), needs, free_slots);
  }
}
