#define ui_rt_can_select(position) ((position) < ui_rt_this_menu.count)

static void ui_rt_move(int8_t way) {
  ui_rt_position next = (ui_rt_position)(ui_rt_here.selected + way);
#if IF_WRAP
  if (!ui_rt_can_select(next)) next = (ui_rt_position)(way > 0 ? 0 : ui_rt_this_menu.count - 1);
#endif
  if (ui_rt_can_select(next)) ui_rt_here.selected = next;
}

/* As little as it takes to show the selected item. */
static void ui_rt_move_window(void) {
  ui_rt_position selected = ui_rt_here.selected;
  if (selected < ui_rt_here.top) ui_rt_here.top = selected;
  if (selected && selected - ui_rt_here.top >= ui_rt_this_menu.rows) {
    ui_rt_here.top = (ui_rt_position)(selected + 1 - ui_rt_this_menu.rows);
  }
}
