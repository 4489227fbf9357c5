void ui_add_$name(int32_t value) {
  memmove(ui_rt_wanted.v_$name, ui_rt_wanted.v_$name + 1, ($length - 1) * sizeof($type));
  ui_rt_wanted.v_$name[$length - 1] = $stored;
}

void ui_set_$name(const int32_t *values, uint8_t count) {
  uint8_t missing;
  for (missing = $length; missing > count; missing--) ui_add_$name(UI_NONE);
  for (; count; count--) ui_add_$name(*values++);
}
