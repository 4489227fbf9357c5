/* Draws one row of a frame over blanks. Its parts come first, from the left, each with its
 * column. Its fixed cells can differ only if `new_view` is not 0. */
static void ui_rt_draw_row(const ui_rt_frame *frame, uint8_t row, uint8_t *cells,
                           ui_rt_index *needs, ui_rt_view new_view) {
  const uint8_t *at = ui_rt_find(ui_rt_row_entry(frame, row));
#if IF_FIELDS
  for (; UI_READ_BYTE(at) == UI_RT_FIELD; at += 2 + 2 * sizeof(ui_rt_index)) {
    uint8_t column = UI_READ_BYTE(at + 1);
    ui_rt_index part = UI_RT_READ_INDEX(at + 2);
    ui_rt_index list = UI_RT_READ_INDEX(at + 2 + sizeof(ui_rt_index));
    ui_rt_draw_part(list, cells + column, needs, frame, part);
  }
#endif
  /* The first text is empty. */
  ui_rt_draw(new_view ? at : ui_rt_text, cells, needs);
}

/* The first column that can differ between two frames of a view. */
static UI_RT_UNUSED uint8_t ui_rt_first_moving(const ui_rt_frame *frame, uint8_t row) {
  const uint8_t *at = ui_rt_find(ui_rt_row_entry(frame, row));
  return UI_READ_BYTE(at) == UI_RT_FIELD ? UI_READ_BYTE(at + 1) : UI_COLUMNS;
}
