static void ui_rt_count_idle_tick(void) {
  if (UI_READ_BYTE(&ui_rt_menus[ui_rt_here.screen].stays)) return;
  if (++ui_rt_idle_ticks >= $ticks) ui_show($home);
}
