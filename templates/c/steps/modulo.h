static UI_RT_APART int32_t ui_rt_modulo(int32_t value, int32_t by) {
  return value == UI_NONE ? value : value % by;
}
