#if IF_RESETS
static void ui_rt_reset(uint8_t bits) {
  UI_RT_EACH_CHIP ui_rt_send_reset(bits);
  ui_rt_wait_ms(UI_RT_RESET_MS);
}
#endif

/* The controller's initialisation by instruction, which works from any state. */
static void ui_rt_start_display(void) {
#if IF_BUSY_FLAG
  ui_rt_polls = 0;
#endif
  ui_rt_start_bus();
  $steps
  ui_rt_shown.view = 0;
}
