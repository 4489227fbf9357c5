/* Gives a formatted number a "+" if it has no "-". */
static void ui_rt_add_plus(uint8_t *cell, uint8_t width) {
  uint8_t *first = cell;
  while (*first == ' ') first++;
  if (*first == '-') return;
  if (first != cell) first[-1] = '+';
  else while (width--) *cell++ = '#';
}
