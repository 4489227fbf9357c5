/* Puts `mark` between the groups of three digits of a formatted number, before any separator. */
static void ui_rt_group(uint8_t *cell, uint8_t width, uint8_t mark) {
  uint8_t end = 0; /* of the whole digits that have no marks yet */
  while (end < width && cell[end] != '.' && cell[end] != ',' && cell[end] != ':') end++;
  while (end > 3 && cell[end - 4] >= '0') {
    if (*cell != ' ') {
      memset(cell, '#', width);
      return;
    }
    end = (uint8_t)(end - 4);
    memmove(cell, cell + 1, end);
    cell[end] = mark;
  }
}
