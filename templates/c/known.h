/* ui_begin() clears the display, so a slot that we have not loaded is in no cell. */
#define UI_RT_MAY_SHOW(loaded) (loaded)

/* Draws a row twice: as it should be, and behind that as the display shows it. That holds from the
 * column `from` on. */
static void ui_rt_draw_both(const ui_rt_frame *frame, uint8_t row, uint8_t *cells,
                            ui_rt_index *needs, ui_rt_view new_view, uint8_t from) {
  uint8_t *cell = cells + from;
  for (; from < UI_COLUMNS; from++, cell++) cell[0] = cell[UI_COLUMNS] = ' ';
  ui_rt_draw_row(&ui_rt_shown, row, cells + UI_COLUMNS, needs, new_view);
  memset(needs, 0, 8 * sizeof *needs);
  ui_rt_draw_row(frame, row, cells, needs, new_view);
}
