static const uint8_t ui_rt_spellings_$name[] UI_FLASH = {
  $spellings
};
static uint8_t ui_rt_line_$name[UI_RT_LINE_HEAD + $capacity];

void ui_set_$name(const char *text) {
  ui_rt_read_line(ui_rt_line_$name, $capacity, ui_rt_spellings_$name, text);
  ui_rt_window(ui_rt_wanted.v_$name, ui_rt_line_$name, $width, $halves, $marks);
}

static void ui_rt_tick_$name(void) {
  ui_rt_scroll(ui_rt_line_$name, $width);
  ui_rt_window(ui_rt_wanted.v_$name, ui_rt_line_$name, $width, $halves, $marks);
}
