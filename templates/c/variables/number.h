void ui_set_$name(int32_t value) {
  ui_rt_wanted.v_$name = $stored;
}
