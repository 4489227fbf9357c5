static uint8_t ui_rt_holds(ui_rt_index part) {
  return !part || ui_rt_draw_part(0, 0, 0, &ui_rt_wanted, (ui_rt_index)(part - 1));
}

static uint8_t ui_rt_is_shown(ui_rt_position position) {
  ui_rt_item item;
  ui_rt_read_item(&item, position);
  return ui_rt_holds(item.when);
}

static uint8_t ui_rt_is_enabled(ui_rt_position position) {
  ui_rt_item item;
  ui_rt_read_item(&item, position);
  return ui_rt_holds(item.enabled);
}

/* The first position from `from` on that shows; the count or more if there is none. */
static ui_rt_position ui_rt_next_shown(ui_rt_position from) {
  while (from < ui_rt_this_menu.count && !ui_rt_is_shown(from)) from++;
  return from;
}
