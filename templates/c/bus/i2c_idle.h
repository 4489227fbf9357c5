/* This bus is faster than the display. An idle byte repeats the port byte, to let time pass. */
#define UI_RT_IDLE_BYTES $idle_bytes

static void ui_rt_idle(uint8_t pins) {
  uint8_t idle = UI_RT_IDLE_BYTES;
  uint8_t is_half_full = ui_rt_batched + 1 >= (UI_I2C_MAX_BYTES) / 2;
  /* The address of a new transfer takes the place of an idle byte. */
  if (pins == ui_rt_pins && is_half_full) ui_rt_submit();
  if (!ui_rt_batched) idle--;
  for (; idle; idle--) ui_rt_queue(pins);
}
