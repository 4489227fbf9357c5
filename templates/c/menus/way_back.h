static ui_rt_place ui_rt_way_back[$depth];
static $count ui_rt_depth;

static void ui_rt_enter(ui_screen screen) {
  ui_rt_here.screen = screen;
  ui_rt_here.selected = ui_rt_here.top = 0;
#if IF_LISTS
  ui_rt_names_read_at.screen = 0;
#endif
}

static void ui_rt_open(ui_screen screen) {
#if IF_CIRCLES
  /* A screen is on the way back only once, so a circle cannot make that grow. */
  $count from, kept = 0;
  for (from = 0; from < ui_rt_depth; from++) {
    if (ui_rt_way_back[from].screen == ui_rt_here.screen) continue;
    memmove(ui_rt_way_back + kept++, ui_rt_way_back + from, sizeof(ui_rt_place));
  }
  ui_rt_depth = kept;
#endif
  memcpy(ui_rt_way_back + ui_rt_depth++, &ui_rt_here, sizeof ui_rt_here);
  ui_rt_enter(screen);
}

static void ui_rt_go_back(void) {
  if (ui_rt_depth) memcpy(&ui_rt_here, ui_rt_way_back + --ui_rt_depth, sizeof ui_rt_here);
}

#if IF_TIMEOUT
static uint16_t ui_rt_idle_ticks;
#define ui_rt_restart_timeout() (ui_rt_idle_ticks = 0)
#else
#define ui_rt_restart_timeout() (void)0
#endif

void ui_show(ui_screen screen) {
  ui_rt_enter(screen < UI_SCREENS ? (ui_screen)(screen + 1) : 0);
  ui_rt_depth = 0;
  ui_rt_editing = 0;
  ui_rt_restart_timeout();
}

ui_screen ui_current_screen(void) {
  return (ui_screen)(ui_rt_here.screen ? ui_rt_here.screen - 1 : UI_SCREENS);
}
