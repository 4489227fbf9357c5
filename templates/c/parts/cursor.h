/* Drawing a row leaves the cursor's cell here, if the row has it. */
static uint8_t *ui_rt_cursor;

static void ui_rt_note_cursor(const ui_rt_frame *frame, ui_field field, uint8_t *cell,
                              uint8_t width) {
  if (frame->cursor_field != field) return;
  ui_rt_cursor = cell + (frame->cursor_cell < width ? frame->cursor_cell : width - 1);
}
