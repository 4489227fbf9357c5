/* Writes a scaled integer at the right of `width` blanks, or "#" in each if it does not fit. */
static void ui_rt_format(uint8_t *cell, ui_rt_number value, uint8_t width, int8_t decimals) {
  uint8_t *at = cell + width;
  uint8_t left = width, minus = value < 0;
  ui_rt_magnitude rest = (ui_rt_magnitude)value;
  if (minus) rest = (ui_rt_magnitude)(0u - rest);
  left = (uint8_t)(left - minus);
  do {
    ui_rt_magnitude tenth = ui_rt_tenth_of(rest);
    if (!left--) {
      while (width--) *cell++ = '#';
      return;
    }
    *--at = (uint8_t)('0' + rest - tenth * 10u);
    rest = tenth;
    if (--decimals == 0) {
      *--at = '.';
      left--;
    }
  } while (rest || decimals >= 0);
  if (minus) *--at = '-';
}
