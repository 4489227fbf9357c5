/* Each colour is on from half its level. Blue is on the display's port, and the others are not. */
static void ui_rt_end_flush(void) {
  uint8_t dark = 0;
  ui_rt_submit();
  if (UI_RT_HAS_FAILED || !ui_rt_update_levels()) return;
  ui_rt_light_is_set_up = 1;
  ui_rt_light = ui_rt_levels[2] < 128 ? UI_RT_LIGHT_ON ^ UI_RT_LIGHT : UI_RT_LIGHT_ON;
  ui_rt_start_flush();
  ui_rt_submit();
  if (ui_rt_levels[0] < 128) dark |= $red;
  if (ui_rt_levels[1] < 128) dark |= $green;
  ui_rt_write_register(UI_I2C_ADDRESS, $register, dark);
}
