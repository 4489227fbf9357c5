/* The cells that a formatted number takes at the left of `width`. */
static uint8_t ui_rt_length(const uint8_t *cell, uint8_t width) {
  while (cell[width - 1] == ' ') width--;
  return width;
}
