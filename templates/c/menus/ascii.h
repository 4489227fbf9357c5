static uint8_t ui_rt_ascii_of(ui_rt_symbol symbol) {
  if (!symbol) return ' ';
  return (uint8_t)(symbol >= ' ' && symbol <= '~' ? symbol : '?');
}

/* Without the blanks at its end. */
static const char *ui_rt_string_of(char *to, const ui_rt_symbol *cells, uint8_t width) {
  uint8_t i, length = 0;
  for (i = 0; i < width; i++) {
    to[i] = (char)ui_rt_ascii_of(cells[i]);
    if (to[i] != ' ') length = (uint8_t)(i + 1);
  }
  to[length] = 0;
  return to;
}
