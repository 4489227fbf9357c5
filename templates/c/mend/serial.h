static void ui_rt_restart_bus(void) {
  ui_rt_may_lack_power = ui_rt_was_lost;
  ui_rt_was_lost = 0;
  ui_rt_submit();
  if (ui_rt_may_lack_power) ui_rt_knock();
}
