/* Sends the cells in which a row of `frame` differs from what the display shows. */
static void ui_rt_paint_row(const ui_rt_frame *frame, uint8_t row) {
  uint8_t cells[2 * UI_COLUMNS]; /* as the row should be, and then as it is */
  ui_rt_index needs[8];
  uint8_t i, first = UI_READ_BYTE(ui_rt_row_addresses + row);
  ui_rt_select_chip_of(row);
  ui_rt_draw_both(frame, row, cells, needs, frame->view ^ ui_rt_shown.view);
  ui_rt_load_slots(needs);
  for (i = 0; i < UI_COLUMNS; i++) {
    if (cells[i] != cells[UI_COLUMNS + i]) ui_rt_put(ui_rt_address_of(first, i), cells[i]);
  }
}

#define UI_RT_ROW_STEPS UI_ROWS
#define ui_rt_row_step ui_rt_paint_row
