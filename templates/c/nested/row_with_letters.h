/* The rows of a controller in reading order, by their numbers in the order of sending. */
static const uint8_t ui_rt_reading_order[] UI_FLASH = {$order};

/* Letters take the free slots in reading order, so all rows are drawn before the one that is wanted. */
static void ui_rt_draw_row(const ui_rt_frame *frame, uint8_t row, uint8_t *cells,
                           ui_rt_index *needs, ui_rt_view new_view) {
  uint8_t i;
  (void)new_view;
  memset(needs, 0, 8 * sizeof *needs);
  for (i = 0; i < UI_RT_CHIP_ROWS; i++) {
    uint8_t other = (uint8_t)(UI_RT_CHIP_TOP + UI_READ_BYTE(ui_rt_reading_order + i));
    ui_rt_draw_nested(frame, other, cells, needs);
    memset(cells, ' ', UI_COLUMNS);
  }
  ui_rt_draw_nested(frame, row, cells, needs);
}

#define ui_rt_first_moving(frame, row) 0
