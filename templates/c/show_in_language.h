static ui_screen ui_rt_screen = UI_SCREENS;
static uint8_t ui_rt_language;

void ui_show(ui_screen screen) {
  ui_rt_screen = screen;
  ui_rt_wanted.view =
      screen < UI_SCREENS ? (ui_rt_view)(1 + screen * UI_LANGUAGES + ui_rt_language) : 0;
}

void ui_set_language(uint8_t language) {
  ui_rt_language = language < UI_LANGUAGES ? language : 0;
  ui_show(ui_rt_screen);
}
