/* Writes a scaled integer at the right of `width` blanks, or "#" in each if it does not fit. */
static void ui_rt_format(uint8_t *cell, ui_rt_number value, uint8_t width, int8_t decimals) {
  uint8_t *at = cell + width;
  uint8_t left = width;
  ui_rt_magnitude rest = (ui_rt_magnitude)value;
  if (value < 0) {
    rest = (ui_rt_magnitude)(0u - rest);
    left--;
  }
  do {
    if (!left--) {
      while (width--) *cell++ = '#';
      return;
    }
    *--at = (uint8_t)('0' + ui_rt_take_digit(&rest));
    if (--decimals == 0) {
      *--at = '.';
      left--;
    }
  } while (rest || decimals >= 0);
  if (value < 0) *--at = '-';
}
