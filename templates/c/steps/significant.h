/* The first digits of a value, rounded and without its sign: as many as stay below `limit`. */
static int32_t ui_rt_significant(int32_t value, int32_t limit) {
  if (value == UI_NONE) return value;
  if (value < 0) value = -value;
  while (value >= limit * 10) value /= 10;
  if (value >= limit) value = (value + 5) / 10;
  if (value == limit) value /= 10;
  while (value && value * 10 < limit) value *= 10;
  return value;
}
