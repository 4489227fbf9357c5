void ui_set_$name(int32_t value) {
  if (value < 0) value = 0;
  if (value > $max) value = $max;
  ui_rt_wanted.v_$name = (uint8_t)(($type)value * $times / $over);
}
