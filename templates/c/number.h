#if IF_NUMBER_STYLES
#define UI_RT_PLUS 1
#define UI_RT_ZEROS 2
#define UI_RT_LEFT 4
#define UI_RT_CENTER 8
#define UI_RT_COMMA 16
#define UI_RT_COLON 32

#endif
/* Writes a scaled integer over `width` blanks, or "#" in each of them if it does not fit. */
#if IF_NUMBER_STYLES
static void ui_rt_format(uint8_t *cell, ui_rt_number value, uint8_t width, int8_t decimals,
                         uint8_t style) {
  uint8_t sign = value < 0 ? '-' : style & UI_RT_PLUS ? '+' : 0;
#else
static void ui_rt_format(uint8_t *cell, ui_rt_number value, uint8_t width, int8_t decimals) {
  uint8_t sign = value < 0 ? '-' : 0;
#endif
  uint8_t *digit = cell + width, *first = sign ? cell + 1 : cell;
  ui_rt_magnitude rest = (ui_rt_magnitude)value;
  if (value < 0) rest = (ui_rt_magnitude)(0u - rest);
  do {
#if IF_WIDE_NUMBERS
    uint32_t tenth = rest / 10;
#else
    /* Far faster than rest / 10 where there is no divider, and exact for all that can fit. */
    uint16_t tenth = (uint16_t)((uint32_t)rest * 6554u >> 16);
#endif
    if (digit == first) {
      while (width--) *cell++ = '#';
      return;
    }
    *--digit = (uint8_t)('0' + rest - tenth * 10u);
    rest = tenth;
#if IF_NUMBER_STYLES
    if (--decimals == 0) *--digit = style & UI_RT_COMMA ? ',' : style & UI_RT_COLON ? ':' : '.';
  } while (rest || decimals >= 0 || (style & UI_RT_ZEROS && digit != first));
#else
    if (--decimals == 0) *--digit = '.';
  } while (rest || decimals >= 0);
#endif
  if (sign) *--digit = sign;
#if IF_NUMBER_STYLES
  if (style & (UI_RT_LEFT | UI_RT_CENTER)) {
    uint8_t *to = style & UI_RT_LEFT ? cell : cell + (digit - cell) / 2;
    for (; digit != cell + width; digit++) {
      uint8_t code = *digit;
      *digit = ' ';
      *to++ = code;
    }
  }
#endif
}

#if IF_NUMERALS
/* Draws a formatted number from a list that runs from "+" to ":". */
static void ui_rt_draw_numerals(ui_rt_index list, uint8_t *cell, ui_rt_index *needs,
                                const uint8_t *text, uint8_t width, uint8_t pitch) {
  uint8_t column = 0;
  if (*text == '#') memset(cell, '#', width);
  for (; column < width && *text != '#'; text++) {
    uint8_t code = *text;
    /* Between big digits, the separator stands in the gap. */
    uint8_t in_gap = pitch > 1 && (code == '.' || code == ',' || code == ':');
    if (code != ' ') ui_rt_draw_item(list, code - '+', cell + column - in_gap, needs);
    if (!in_gap) column = (uint8_t)(column + pitch);
  }
}
#endif
