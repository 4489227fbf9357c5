/* Shares `spare` cells among `count` fills, by moving what stands between them and `end` to the right.
 * It starts with the last fill, which gets the odd cells. */
static void ui_rt_spread(uint8_t *cells, const uint8_t *fills, uint8_t count, uint8_t end,
                         uint8_t spare) {
  for (; count && spare; count--) {
    uint8_t from = fills[count - 1];
#if IF_SHOWS_CURSOR
    if (ui_rt_cursor && ui_rt_cursor >= cells + from && ui_rt_cursor < cells + end) {
      ui_rt_cursor += spare;
    }
#endif
    while (end > from) {
      end--;
      cells[end + spare] = cells[end];
      cells[end] = ' ';
    }
    spare = (uint8_t)(spare - 1 - (uint8_t)(spare - 1) / count);
  }
}
