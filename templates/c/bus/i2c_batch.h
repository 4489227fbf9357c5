/* The backpack's pins, as masks of its port byte. */
#define UI_RT_RS $rs
#define UI_RT_E $e
#define UI_RT_DATA(n) ($data)
#define UI_RT_LIGHT $light
#define UI_RT_LIGHT_ON $light_on

static uint8_t ui_rt_pins; /* the last port byte; E is low in it */

static void ui_rt_submit(void) {
  /* After a lost transfer the nibbles may be out of step, and more would only draw junk. */
  if (ui_rt_batched && !UI_RT_HAS_FAILED) ui_i2c_write(UI_I2C_ADDRESS, ui_rt_batch, ui_rt_batched);
  ui_rt_batched = 0;
}

static void ui_rt_queue(uint8_t pins) {
  if (ui_rt_batched == (UI_I2C_MAX_BYTES)) ui_rt_submit();
#if IF_REGISTER
  if (!ui_rt_batched) ui_rt_batch[ui_rt_batched++] = $register; /* the port's register */
#endif
  ui_rt_batch[ui_rt_batched++] = ui_rt_pins = pins;
}
