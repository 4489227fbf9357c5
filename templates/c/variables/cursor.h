void ui_place_cursor(ui_field field, uint8_t cell, uint8_t style) {
  ui_rt_wanted.cursor_field = field;
  ui_rt_wanted.cursor_cell = cell;
  ui_rt_wanted.cursor_style = style & (UI_BLINK | UI_UNDERLINE);
}
