/* Draws a formatted number from a list that runs from "+" on, in the order of ASCII. */
static void ui_rt_draw_numerals(ui_rt_index list, uint8_t *cell, ui_rt_index *needs,
                                const uint8_t *text, uint8_t width, uint8_t pitch) {
  uint8_t column = 0;
  if (*text == '#') memset(cell, '#', width);
  for (; column < width && *text != '#'; text++) {
    uint8_t numeral = *text;
    /* Between big digits, the separator stands in the gap. */
    uint8_t in_gap = pitch > 1 && (numeral == '.' || numeral == ',' || numeral == ':');
    if (numeral != ' ') ui_rt_draw_item(list, numeral - '+', cell + column - in_gap, needs);
    if (!in_gap) column = (uint8_t)(column + pitch);
  }
}
