void ui_begin(void) {
  memset(&ui_rt_state, 0, sizeof ui_rt_state);
  ui_rt_steps_left = 0;
#if IF_COLOURS
  ui_rt_light_is_set_up = 0;
#endif
  ui_rt_start_display();
  UI_RT_EACH_CHIP ui_rt_send(0, 0x06); /* count up, no shift */
  UI_RT_EACH_CHIP ui_rt_send(0, 0x0C); /* display on, cursor off */
  ui_rt_end_flush();
}
