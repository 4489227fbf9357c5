/* Writes a scaled integer at the right of `width` blanks, or "#" in each if it does not fit. */
static void ui_rt_format(uint8_t *cell, ui_rt_number value, uint8_t width, int8_t decimals) {
  uint8_t sign = value < 0 ? '-' : 0;
  uint8_t *digit = cell + width, *first = sign ? cell + 1 : cell;
  ui_rt_magnitude rest = (ui_rt_magnitude)value;
  if (value < 0) rest = (ui_rt_magnitude)(0u - rest);
  do {
    ui_rt_magnitude tenth = ui_rt_tenth_of(rest);
    if (digit == first) {
      while (width--) *cell++ = '#';
      return;
    }
    *--digit = (uint8_t)('0' + rest - tenth * 10u);
    rest = tenth;
    if (--decimals == 0) *--digit = '.';
  } while (rest || decimals >= 0);
  if (sign) *--digit = sign;
}
