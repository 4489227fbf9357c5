static void ui_rt_scroll(uint8_t *line, uint8_t width) {
  if (line[0] > width && ++line[1] == line[0] + UI_RT_MARQUEE_GAP) line[1] = 0;
}
