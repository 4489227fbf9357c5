/* Every item of this project always shows, and can be used. */
#define ui_rt_is_shown(position) 1
#define ui_rt_is_enabled(position) 1

static ui_rt_position ui_rt_next_shown(ui_rt_position from) {
  return from;
}
