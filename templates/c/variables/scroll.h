static void ui_rt_scroll(ui_rt_symbol *line, uint8_t width, uint8_t pause) {
  if (line[0] > width && ++line[1] == line[0] + UI_RT_MARQUEE_GAP + pause) line[1] = 0;
}
