/* An edit in parts borrows the cursor while a frame is drawn. */
static void ui_rt_lend_cursor(uint8_t is_lent) {
  static ui_field field;
  static uint8_t cell, style;
  ui_rt_setting setting;
  ui_rt_read_setting(&setting, ui_rt_editing);
  if (!setting.parts) return;
  if (!is_lent) {
    ui_place_cursor(field, cell, style);
    return;
  }
  field = ui_rt_wanted.cursor_field;
  cell = ui_rt_wanted.cursor_cell;
  style = ui_rt_wanted.cursor_style;
  ui_place_cursor(setting.field, (uint8_t)(setting.last_cell - setting.pitch * ui_rt_parts_left), UI_UNDERLINE);
}
