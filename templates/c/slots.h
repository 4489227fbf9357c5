/* Sends only the rows in which a bitmap differs from what its slot holds. */
static UI_RT_APART void ui_rt_load(uint8_t slot, ui_rt_index bitmap) {
  ui_rt_index old = UI_RT_CHIP.loaded[slot];
  const uint8_t *rows = ui_rt_bitmaps[bitmap - 1], *old_rows = ui_rt_bitmaps[old ? old - 1 : 0];
  uint8_t address = (uint8_t)(0x40 + slot * 8);
  if (bitmap == old) return;
  UI_RT_CHIP.loaded[slot] = bitmap;
  do {
    uint8_t dots = UI_READ_BYTE(rows);
    if (!old || dots != UI_READ_BYTE(old_rows)) ui_rt_put(address, dots);
    rows++;
    old_rows++;
  } while (++address & 7);
}

static void ui_rt_load_slots(const ui_rt_index *needs) {
  uint8_t slot;
  for (slot = 0; slot < 8; slot++) {
    if (needs[slot]) ui_rt_load(slot, needs[slot]);
  }
}
