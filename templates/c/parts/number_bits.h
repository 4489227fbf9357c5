/* Writes a number with `bits` to a digit at the right of `width` blanks, or "#" if it does not fit. */
static void ui_rt_format_bits(uint8_t *cell, uint32_t value, uint8_t width, uint8_t bits) {
  uint8_t left = width;
  do {
    uint8_t digit = (uint8_t)((uint8_t)value & ((1u << bits) - 1u));
    if (!left--) {
      memset(cell, '#', width);
      return;
    }
    cell[left] = (uint8_t)(digit < 10 ? '0' + digit : 'A' - 10 + digit);
    value >>= bits;
  } while (value);
}
