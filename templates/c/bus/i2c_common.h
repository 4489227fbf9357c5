#if (UI_I2C_MAX_BYTES) < $least_bytes || (UI_I2C_MAX_BYTES) > $most_bytes
#error "UI_I2C_MAX_BYTES must be a plain number from $least_bytes to $most_bytes"
#endif

static uint8_t ui_rt_batch[UI_I2C_MAX_BYTES], ui_rt_batched;

/* Only ui_i2c_failed() sets this. If it is never called, link-time optimisation drops all code that
 * asks about a failure. */
static void (*ui_rt_on_failure)(void);
static uint8_t ui_rt_failed;
static uint8_t ui_rt_was_lost, ui_rt_may_lack_power; /* for the next mending, and for this one */
#define UI_RT_HAS_FAILED (ui_rt_on_failure && ui_rt_failed)

static void ui_rt_submit(void);

/* What was under way runs out unsent. Mending then sends all of it. */
static void ui_rt_recover(void) {
  if (ui_rt_resume) ui_rt_resume();
  ui_rt_submit();
  ui_rt_failed = 0;
  ui_rt_was_lost = 1;
  ui_mend();
}

void ui_i2c_failed(void) {
  ui_rt_on_failure = ui_rt_recover;
  ui_rt_failed = 1;
}

uint8_t ui_is_answering(void) {
  return !UI_RT_HAS_FAILED;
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
  if (ui_rt_on_failure && !ui_rt_steps_left) tried_again = 0;
  return ui_rt_steps_left != 0;
}

/* A display that does not answer is not waited for, so that a flush stays short. */
static void ui_rt_wait_1_ms(void) {
  if (!UI_RT_HAS_FAILED) ui_delay_us(1000);
}
