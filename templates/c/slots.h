/* Each slot only ever holds one bitmap, so it is loaded once, when it is first needed. */
static UI_RT_APART void ui_rt_load(uint8_t slot, ui_rt_index bitmap) {
  const uint8_t *rows = ui_rt_bitmaps[bitmap - 1];
  uint8_t y;
  UI_RT_CHIP.loaded[slot] = bitmap;
  for (y = 0; y < 8; y++) ui_rt_put((uint8_t)(0x40 + slot * 8 + y), UI_READ_BYTE(rows + y));
}

static void ui_rt_load_slots(const ui_rt_index *needs) {
  uint8_t slot;
  for (slot = 0; slot < 8; slot++) {
    if (needs[slot] && !UI_RT_CHIP.loaded[slot]) ui_rt_load(slot, needs[slot]);
  }
}
