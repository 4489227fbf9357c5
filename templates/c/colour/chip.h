static void ui_rt_end_flush(void) {
  ui_rt_submit();
  if (UI_RT_HAS_FAILED || !ui_rt_update_levels()) return;
  if (!ui_rt_light_is_set_up) {
    $set_up
  }
  ui_rt_light_is_set_up = 1;
  $levels
  /* If the backlight is of another kind and does not answer, the display still works. */
  if (ui_rt_on_failure) ui_rt_failed = 0;
}
