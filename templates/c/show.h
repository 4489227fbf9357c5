void ui_show(ui_screen screen) {
  ui_rt_wanted.view = screen < UI_SCREENS ? (ui_rt_view)(screen + 1) : 0;
}
