/* Moves a formatted number to the left, until `halves` of the blanks stand before it. */
static void ui_rt_align(uint8_t *cell, uint8_t width, uint8_t halves) {
  uint8_t from = 0;
  uint8_t *to;
  while (cell[from] == ' ') from++;
  for (to = cell + from * halves / 2; from < width; from++) {
    uint8_t symbol = cell[from];
    cell[from] = ' ';
    *to++ = symbol;
  }
}
