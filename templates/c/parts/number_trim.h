/* Formats a number without the zeros at the end of its decimals, and gives it its separator. */
static void ui_rt_format_trimmed(uint8_t *cell, ui_rt_number value, uint8_t width, int8_t decimals,
                                 uint8_t separator) {
  uint8_t *point;
  for (; decimals && value % 10 == 0; decimals--) value = (ui_rt_number)(value / 10);
  if (decimals + (decimals ? 2 : 1) + (value < 0) > width) {
    memset(cell, '#', width);
    return;
  }
  ui_rt_format(cell, value, width, decimals);
  point = cell + (width - decimals - 1);
  if (*point == '.') *point = separator;
}
