/* Only ui_i2c_failed() sets this. If it is never called, link-time optimisation drops all code that
 * asks about a failure. */
static void (*ui_rt_restart)(void);
static uint8_t ui_rt_failed;
#define UI_RT_HAS_FAILED (ui_rt_restart && ui_rt_failed)

void ui_i2c_failed(void) {
  ui_rt_restart = ui_begin;
  ui_rt_failed = 1;
}

/* What ui_flush_some() returns. It asks for one more try at a frame that failed, and no more, so
 * that a loop around it ends when there is no display. */
static uint8_t ui_rt_has_more(void) {
  static uint8_t tried_again;
  if (UI_RT_HAS_FAILED) {
    if (tried_again) return 0;
    tried_again = 1;
    return 1;
  }
  if (ui_rt_restart && !ui_rt_steps_left) tried_again = 0;
  return ui_rt_steps_left != 0;
}
