static const uint8_t ui_rt_spellings_$name[] UI_FLASH = {
  $spellings
};

void ui_set_$name(const char *text) {
  uint8_t line[UI_RT_LINE_HEAD + $capacity] = {0};
  ui_rt_read_line(line, $capacity, ui_rt_spellings_$name, text);
  ui_rt_window(ui_rt_wanted.v_$name, line, $width, $halves, $marks);
}
