/* Copies a glyph out of flash, for a library that reads RAM:
 *   uint8_t rows[8];
 *   lcd.createChar(0, ui_copy_glyph(rows, ui_glyph_NAME)); */
static inline UI_RT_UNUSED uint8_t *ui_copy_glyph(uint8_t *rows, const uint8_t *glyph) {
  uint8_t y;
  for (y = 0; y < 8; y++) rows[y] = UI_READ_BYTE(glyph + y);
  return rows;
}
