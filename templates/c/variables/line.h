/* The string of a text field is a line: its length, how far it has scrolled, and a symbol for each
 * cell. */
#define UI_RT_LINE_HEAD 2
#define UI_RT_MARQUEE_GAP 3

/* A spelling is a length and that many bytes of UTF-8, then a count and that many symbols. Returns
 * the one that `text` starts with, or the 0 after the last. */
static const uint8_t *ui_rt_spelling(const uint8_t *spelling, const uint8_t *text) {
  for (;;) {
    uint8_t same = 0, length = UI_READ_BYTE(spelling);
    while (same < length && text[same] == UI_READ_BYTE(spelling + 1 + same)) same++;
    if (same == length) return spelling;
    spelling += 1 + length;
    spelling += 1 + UI_READ_BYTE(spelling) * sizeof(ui_rt_symbol);
  }
}

/* The same string again does not restart a marquee. */
static void ui_rt_read_line(ui_rt_symbol *line, uint8_t capacity, const uint8_t *spellings,
                            const char *string) {
  const uint8_t *text = (const uint8_t *)string;
  uint8_t count = 0;
  while (text && *text) {
    const uint8_t *found = ui_rt_spelling(spellings, text);
    uint8_t length = UI_READ_BYTE(found), more = 1;
    ui_rt_symbol symbol = *text >= ' ' && *text <= '~' ? *text : (uint8_t)'?';
    if (length) {
      text += length;
      found += 1 + length;
      more = UI_READ_BYTE(found);
    } else if (*text++ >= 0xC0) {
      while ((*text & 0xC0) == 0x80) text++;
    }
    if (more > capacity - count) break;
    for (; more; more--, count++) {
      if (length) {
        found += sizeof symbol;
        symbol = UI_RT_READ_SYMBOL(found);
      }
      if (line[UI_RT_LINE_HEAD + count] != symbol) line[1] = 0;
      line[UI_RT_LINE_HEAD + count] = symbol;
    }
  }
  if (line[0] != count) line[1] = 0;
  line[0] = count;
}

static ui_rt_symbol ui_rt_symbol_at(const ui_rt_symbol *line, uint8_t at) {
  return at < line[0] ? line[UI_RT_LINE_HEAD + at] : 0;
}

/* `halves` of the spare cells go before a short string. Symbols up to `marks` are voiced marks: a
 * kana and its mark show together or not at all. The pointer walks, because sdcc 4.2 with
 * --stack-auto crashes on window[width - 1]. */
static void ui_rt_window(ui_rt_symbol *window, const ui_rt_symbol *line, uint8_t width,
                         uint8_t halves, uint8_t marks) {
  uint8_t cell, count = (uint8_t)line[0];
  ui_rt_symbol next;
  uint8_t at = (uint8_t)(count > width ? (uint8_t)line[1] : (count - width) * halves / 2);
  for (cell = 0; cell < width; cell++) {
    ui_rt_symbol symbol = ui_rt_symbol_at(line, at);
    *window++ = cell == 0 && symbol <= marks ? 0 : symbol;
    if (++at == count + UI_RT_MARQUEE_GAP && count > width) at = 0;
  }
  next = ui_rt_symbol_at(line, at);
  if (next && next <= marks) *--window = 0;
}
