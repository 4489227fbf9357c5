/* Behind its symbols, the frame keeps how many cells they take. The first ticks are its pause. */
static void ui_rt_show_$name(ui_rt_symbol *line) {
  ui_rt_symbol ticks = line[1];
  line[1] = (ui_rt_symbol)(ticks > $pause ? ticks - $pause : 0);
  ui_rt_window(ui_rt_wanted.v_$name, line, $width, $halves, $marks);
  line[1] = ticks;
  ui_rt_wanted.v_$name[$width] = line[0] < $width ? line[0] : $width;
}
