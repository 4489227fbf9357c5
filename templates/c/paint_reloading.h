/* A slot that is reloaded changes every cell that shows it. So a frame that needs a reload is
 * painted in two passes. The first blanks the cells that wait for such a slot and paints all others,
 * which takes its old glyph off the glass. The second reloads it, and paints those cells. */
static uint8_t ui_rt_waiting[UI_RT_CHIP_COUNT]; /* a bit for each slot that waits for pass two */
#define UI_RT_WAITING ui_rt_waiting[UI_RT_CHIP_NUMBER]

static UI_RT_APART uint8_t ui_rt_bit_of(uint8_t slot) {
  uint8_t mask = 1;
  while (slot--) mask = (uint8_t)(mask + mask);
  return mask;
}

/* The row of a bitmap that goes at an address. For no bitmap, it is one that none has. */
static UI_RT_APART uint8_t ui_rt_dots_of(ui_rt_index bitmap, uint8_t address) {
  return bitmap ? UI_READ_BYTE(ui_rt_bitmaps[bitmap - 1] + (address & 7)) : 0xFF;
}

/* Sends only the rows in which a bitmap differs from what its slot holds. */
static UI_RT_APART void ui_rt_load(uint8_t slot, ui_rt_index bitmap, uint8_t second_pass) {
  ui_rt_index old = UI_RT_CHIP.loaded[slot];
  uint8_t address = (uint8_t)(0x40 | (uint8_t)(slot * 8u));
  if (bitmap == old) return;
  if (!second_pass && UI_RT_MAY_SHOW(old)) {
    UI_RT_WAITING = (uint8_t)(UI_RT_WAITING | ui_rt_bit_of(slot));
    return;
  }
  UI_RT_CHIP.loaded[slot] = bitmap;
  do {
    uint8_t dots = ui_rt_dots_of(bitmap, address);
    if (dots != ui_rt_dots_of(old, address)) ui_rt_put(address, dots);
  } while (++address & 7);
}

/* Sends the cells in which a row of `frame` differs from what the display shows. */
static void ui_rt_paint_row(const ui_rt_frame *frame, uint8_t step) {
  uint8_t cells[2 * UI_COLUMNS]; /* as the row should be, and then as it is */
  ui_rt_index needs[8];
  uint8_t row = step % UI_ROWS, second_pass = step >= UI_ROWS;
  uint8_t slot, first = UI_READ_BYTE(ui_rt_row_addresses + row);
  ui_rt_view new_view = frame->view ^ ui_rt_shown.view;
  uint8_t column = UI_RT_FIRST_COLUMN(new_view, frame, row);
  uint8_t *cell = cells + column;
#if IF_MENU_ROWS
  /* In a menu, the same cell with the same slot may be another item's. */
  if (frame->v_0_line0) new_view = 1;
#endif
  ui_rt_select_chip_of(row);
  ui_rt_draw_both(frame, row, cells, needs, UI_RT_DRAWS_ALL(new_view), column);
  for (slot = 0; slot < 8; slot++) {
    if (needs[slot]) ui_rt_load(slot, needs[slot], second_pass);
  }
  for (; column < UI_COLUMNS; column++, cell++) {
    uint8_t shown = cell[UI_COLUMNS];
    /* An animation's cell stays, and its slot is redrawn in place. */
    if (*cell == shown && !new_view) continue;
    if (*cell < 8 && (UI_RT_WAITING & ui_rt_bit_of(*cell))) {
      if (second_pass) shown = ' ';
      else *cell = ' ';
    } else if (second_pass) continue;
    if (*cell != shown) ui_rt_put_cell(first, column, cell);
  }
}

#define UI_RT_ROW_STEPS (2 * UI_ROWS)

static void ui_rt_row_step(const ui_rt_frame *frame, uint8_t step) {
  uint8_t chip = UI_RT_CHIP_OF(step % UI_ROWS);
  if (step == chip * UI_RT_CHIP_ROWS) ui_rt_waiting[chip] = 0; /* its first row, in pass one */
  if (step < UI_ROWS || ui_rt_waiting[chip]) ui_rt_paint_row(frame, step);
}
