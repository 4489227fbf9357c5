static uint8_t ui_rt_language;

void ui_set_language(uint8_t language) {
  ui_rt_language = language < UI_LANGUAGES ? language : 0;
}
