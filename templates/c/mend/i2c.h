/* As at the start, but the backlight stays as it is. */
static void ui_rt_restart_bus(void) {
  uint8_t i;
  ui_rt_may_lack_power = ui_rt_was_lost;
  ui_rt_was_lost = 0;
  ui_rt_submit();
  ui_rt_start_wire();
  for (i = 0; i < sizeof ui_rt_set_up; i++) {
    uint8_t byte = UI_READ_BYTE(ui_rt_set_up + i);
    if (i == $port_at) byte = (uint8_t)((byte & ~UI_RT_LIGHT) | ui_rt_light);
    ui_rt_batch[ui_rt_batched++] = byte;
    if (ui_rt_batched == UI_RT_SET_UP_BYTES) ui_rt_submit();
  }
  ui_rt_queue(ui_rt_light);
  ui_rt_submit();
}
