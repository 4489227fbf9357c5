/* Turns the blanks before a formatted number into zeros. Its sign moves to the front. */
static void ui_rt_pad_with_zeros(uint8_t *cell) {
  uint8_t *first = cell;
  uint8_t sign;
  while (*first == ' ') *first++ = '0';
  sign = *first;
  if (sign != '-' && sign != '+') return;
  *first = '0';
  *cell = sign;
}
