void ui_set_$name(const char *text) {
  ui_rt_symbol line[UI_RT_LINE_HEAD + $capacity] = {0};
  ui_rt_read_line(line, $capacity, ui_rt_spellings_$spelled_as, text);
  ui_rt_show_$name(line);
}
