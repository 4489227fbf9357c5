/* How many of `steps` a value lights. It adds in place of multiplying, so nothing can overflow. */
static uint8_t ui_rt_scale(int32_t value, int32_t least, int32_t most, uint8_t steps) {
  uint32_t part, unlit, carried = 0;
  uint8_t lit = 0;
  if (least == UI_NONE || most <= least || value <= least) return 0;
  if (value >= most) return steps;
  part = (uint32_t)value - (uint32_t)least;
  unlit = (uint32_t)most - (uint32_t)value;
  for (; steps; steps--) {
    if (carried < unlit) carried += part;
    else {
      carried -= unlit;
      lit++;
    }
  }
  return lit;
}
