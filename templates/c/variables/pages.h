uint8_t ui_pages_$name(void) {
  static const uint8_t counts[] UI_FLASH = {$counts};
  return UI_READ_BYTE(counts + $language);
}
