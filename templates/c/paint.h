/* Sends the cells in which a row of `frame` differs from what the display shows. */
static void ui_rt_paint_row(const ui_rt_frame *frame, uint8_t row) {
  uint8_t cells[2 * UI_COLUMNS]; /* as the row should be, and then as it is */
  ui_rt_index needs[8];
  uint8_t first = UI_READ_BYTE(ui_rt_row_addresses + row);
  ui_rt_view draws_all = UI_RT_DRAWS_ALL(frame->view ^ ui_rt_shown.view);
  uint8_t column = UI_RT_FIRST_COLUMN(draws_all, frame, row);
  const uint8_t *cell = cells + column;
  ui_rt_select_chip_of(row);
  ui_rt_draw_both(frame, row, cells, needs, draws_all, column);
  ui_rt_load_slots(needs);
  for (; column < UI_COLUMNS; column++, cell++) {
    if (cell[0] != cell[UI_COLUMNS]) ui_rt_put_cell(first, column, cell);
  }
}

#define UI_RT_ROW_STEPS UI_ROWS
#define ui_rt_row_step ui_rt_paint_row
