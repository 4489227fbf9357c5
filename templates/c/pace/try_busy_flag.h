/* Sends Clear or Home. A busy flag that works is set right after it, and drops later. If it does not,
 * R/W may be tied low, and the polls were writes that have put the nibbles out of step. */
static void ui_rt_send_and_try_flag(uint8_t byte) {
  uint8_t step;
  ui_rt_polls = 0;
  ui_rt_send(0, byte);
  ui_rt_polls = ui_rt_stays_busy(1) && !ui_rt_stays_busy(UI_RT_MOST_POLLS);
  if (ui_rt_polls) return;
  ui_rt_wait_ms($clear_ms);
  for (step = 0; step < UI_RT_SCRIPT_STEPS; step++) ui_rt_play_script(step);
}
