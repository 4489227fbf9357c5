/* A difference that does not fit 32 bits is no value either. */
static int32_t ui_rt_minus(int32_t value, int32_t other) {
  if (value == UI_NONE || other == UI_NONE) return UI_NONE;
  if (other > 0 ? value < UI_NONE + other : value > 2147483647 + other) return UI_NONE;
  return value - other;
}
