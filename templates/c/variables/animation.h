static void ui_rt_tick_$name(void) {
  if (++ui_rt_wanted.v_$name == $count) ui_rt_wanted.v_$name = 0;
}
