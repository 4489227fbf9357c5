const char *ui_get_$name(void) {
  static char text[$width + 1];
  return ui_rt_string_of(text, ui_rt_wanted.v_$name, $width);
}
