/* After a failure only. Under ui_flush_some(), each part of the wait counts as a byte. */
static void ui_rt_await_power(void) {
  uint8_t part;
  if (!ui_rt_may_lack_power) return;
  for (part = 0; part < 50; part++) {
    if (!ui_rt_gate || ui_rt_gate()) ui_rt_wait_ms($part_ms);
  }
}
