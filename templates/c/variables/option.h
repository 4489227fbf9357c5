void ui_set_$name(int32_t value) {
  ui_rt_wanted.v_$name = (uint8_t)(value >= 0 && value < $count ? value : $otherwise);
}
