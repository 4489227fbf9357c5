/* Draws what the display shows, behind the row that it should show. */
#if IF_DRIVER
static void ui_rt_draw_shown(uint8_t row, uint8_t *cells, ui_rt_index *needs, uint8_t same_view) {
  uint8_t i;
  if (ui_rt_shown.view != UI_RT_UNKNOWN_VIEW) {
    ui_rt_draw_row(&ui_rt_shown, row, cells + UI_COLUMNS, needs, same_view);
    return;
  }
  /* Any cell may be wrong, and may show a slot. */
  for (i = 0; i < UI_COLUMNS; i++) cells[UI_COLUMNS + i] = !cells[i];
}
#else
static void ui_rt_draw_shown(uint8_t row, uint8_t *cells, ui_rt_index *needs, uint8_t same_view) {
  ui_rt_draw_row(&ui_rt_shown, row, cells + UI_COLUMNS, needs, same_view);
}
#endif

/* Sends the cells in which a row of `frame` differs from what the display shows. */
static void ui_rt_paint_row(const ui_rt_frame *frame, uint8_t row) {
  uint8_t cells[2 * UI_COLUMNS]; /* as the row should be, and then as it is */
  ui_rt_index needs[8];
  uint8_t i, first = UI_READ_BYTE(ui_rt_row_addresses + row);
  uint8_t same_view = frame->view == ui_rt_shown.view;
  ui_rt_select_chip_of(row);
  for (i = 0; i < UI_COLUMNS; i++) cells[i] = cells[UI_COLUMNS + i] = ' ';
  memset(needs, 0, sizeof needs);
  ui_rt_draw_row(frame, row, cells, needs, same_view);
  ui_rt_load_slots(needs);
  ui_rt_draw_shown(row, cells, needs, same_view);
  for (i = 0; i < UI_COLUMNS; i++) {
    if (cells[i] != cells[UI_COLUMNS + i]) ui_rt_put(ui_rt_address_of(first, i), cells[i]);
  }
}
