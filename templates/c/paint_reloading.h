/* A slot that is reloaded changes every cell that shows it. So a frame that needs a reload is
 * painted in two passes. The first blanks the cells that wait for such a slot and paints all others,
 * which takes its old glyph off the glass. The second reloads it, and paints those cells. */
static uint8_t ui_rt_waiting; /* a bit for each slot that waits for the second pass */

/* Sends only the rows in which a bitmap differs from what its slot holds. */
static UI_RT_APART void ui_rt_load(uint8_t slot, ui_rt_index bitmap, uint8_t second_pass) {
  ui_rt_index old = UI_RT_CHIP.loaded[slot];
  const uint8_t *rows = ui_rt_bitmaps[bitmap - 1];
  const uint8_t *old_rows = old ? ui_rt_bitmaps[old - 1] : rows;
  uint8_t address = (uint8_t)(0x40 | slot << 3);
  if (bitmap == old) return;
  if (!second_pass && UI_RT_MAY_SHOW(old)) {
    ui_rt_waiting = (uint8_t)(ui_rt_waiting | 1u << slot);
    return;
  }
  UI_RT_CHIP.loaded[slot] = bitmap;
  do {
    uint8_t dots = UI_READ_BYTE(rows);
    if (!old || dots != UI_READ_BYTE(old_rows)) ui_rt_put(address, dots);
    rows++;
    old_rows++;
  } while (++address & 7);
}

/* Sends the cells in which a row of `frame` differs from what the display shows. */
static void ui_rt_paint_row(const ui_rt_frame *frame, uint8_t step) {
  uint8_t cells[2 * UI_COLUMNS]; /* as the row should be, and then as it is */
  ui_rt_index needs[8];
  uint8_t row = step % UI_ROWS, second_pass = step / UI_ROWS;
  uint8_t i, first = UI_READ_BYTE(ui_rt_row_addresses + row);
  ui_rt_view new_view = frame->view ^ ui_rt_shown.view;
#if IF_MENU_ROWS
  /* In a menu, the same cell with the same slot may be another item's. */
  if (frame->v_0_line0) new_view = 1;
#endif
  ui_rt_select_chip_of(row);
  ui_rt_draw_both(frame, row, cells, needs, new_view);
  for (i = 0; i < 8; i++) {
    if (needs[i]) ui_rt_load(i, needs[i], second_pass);
  }
  for (i = 0; i < UI_COLUMNS; i++) {
    uint8_t wanted = cells[i], shown = cells[UI_COLUMNS + i];
    /* An animation's cell stays, and its slot is redrawn in place. */
    if (wanted == shown && !new_view) continue;
    if (wanted < 8 && ui_rt_waiting >> wanted & 1) {
      if (second_pass) shown = ' ';
      else wanted = ' ';
    } else if (second_pass) continue;
    if (wanted != shown) ui_rt_put(ui_rt_address_of(first, i), wanted);
  }
}

#define UI_RT_ROW_STEPS (2 * UI_ROWS)
static void ui_rt_row_step(const ui_rt_frame *frame, uint8_t step) {
  if (step == 0) ui_rt_waiting = 0;
  if (step < UI_ROWS || ui_rt_waiting) ui_rt_paint_row(frame, step);
}
