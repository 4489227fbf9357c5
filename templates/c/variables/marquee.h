static ui_rt_symbol ui_rt_line_$name[UI_RT_LINE_HEAD + $capacity]$initial_line;

void ui_set_$name(const char *text) {
  ui_rt_read_line(ui_rt_line_$name, $capacity, ui_rt_spellings_$spelled_as, text);
  ui_rt_show_$name(ui_rt_line_$name);
}

static void ui_rt_tick_$name(void) {
  ui_rt_scroll(ui_rt_line_$name, $width, $pause);
  ui_rt_show_$name(ui_rt_line_$name);
}
