void ui_set_$name(int32_t value) {
  if (value < -$most) value = value == UI_NONE ? -$most - 1 : -$most;
  if (value > $most) value = $most;
  ui_rt_wanted.v_$name = ($type)value;
}
