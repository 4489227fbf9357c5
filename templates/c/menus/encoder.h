#define UI_RT_DETENT $detent /* the changes of level in one click */

/* The levels go round a cycle of four, so bounces cancel out. The first are taken as at rest. */
int8_t ui_encoder(uint8_t a, uint8_t b, uint16_t now_ms) {
  static uint8_t has_started, last_phase, rest;
  static int8_t quarters;
#if IF_ACCELERATION
  static int8_t last_way;
  static uint16_t last_ms;
  uint8_t is_fast;
#endif
  uint8_t change, phase = (uint8_t)((b ? 2 : 0) | (!a == !b ? 0 : 1));
  int8_t way = 0;
  if (!has_started) last_phase = rest = phase;
  has_started = 1;
  change = (uint8_t)((phase - last_phase) & 3);
  last_phase = phase;
  if (change == 1) quarters++;
  if (change == 3) quarters--;
  /* Of two changes at once, one was missed. It went the way of those before. */
  if (change == 2 && quarters) quarters = (int8_t)(quarters > 0 ? quarters + 2 : quarters - 2);
  if ((phase - rest) & (UI_RT_DETENT - 1)) return 0;
  if (2 * quarters >= UI_RT_DETENT) way = 1;
  if (2 * quarters <= -UI_RT_DETENT) way = -1;
  quarters = 0;
#if IF_ACCELERATION
  if (!way) return 0;
  is_fast = way == last_way && (uint16_t)(now_ms - last_ms) < $fast_ms;
  last_way = way;
  last_ms = now_ms;
  if (is_fast && ui_rt_editing) way = (int8_t)(way * $acceleration);
#else
  (void)now_ms;
#endif
  return way;
}
