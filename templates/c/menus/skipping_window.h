static uint8_t ui_rt_can_select(ui_rt_position position) {
  ui_rt_item item;
  if (position >= ui_rt_this_menu.count) return 0;
  ui_rt_read_item(&item, position);
  return item.kind != UI_RT_HEADING && ui_rt_is_shown(position);
}

/* Returns 0 if there is none that way. A position before the first wraps to one past the last. */
static uint8_t ui_rt_select_next(ui_rt_position at, int8_t way) {
  while ((at = (ui_rt_position)((int32_t)at + way)) < ui_rt_this_menu.count) {
    if (!ui_rt_can_select(at)) continue;
    ui_rt_here.selected = at;
    return 1;
  }
  return 0;
}

static void ui_rt_move(int8_t way) {
  if (ui_rt_select_next(ui_rt_here.selected, way)) return;
#if IF_WRAP
  ui_rt_select_next(way > 0 ? (ui_rt_position)-1 : ui_rt_this_menu.count, way);
#endif
}

/* An item that has gone leaves the mark to the next, or else to the one before. */
static void ui_rt_keep_selection(void) {
  if (ui_rt_here.selected >= ui_rt_this_menu.count) {
    ui_rt_here.selected = (ui_rt_position)(ui_rt_this_menu.count - 1);
  }
  if (ui_rt_can_select(ui_rt_here.selected)) return;
  ui_rt_editing = 0;
  if (!ui_rt_select_next(ui_rt_here.selected, 1)) ui_rt_select_next(ui_rt_here.selected, -1);
}

/* As little as it takes to show the selected item with its heading, and to leave no row blank. */
static void ui_rt_move_window(void) {
  ui_rt_position at, wanted_top;
  uint8_t filled = 0, rows = ui_rt_this_menu.rows, rows_above = 0;
  if (!rows) return;
  ui_rt_keep_selection();
  if (ui_rt_editing && !ui_rt_is_enabled(ui_rt_here.selected)) ui_rt_editing = 0;
  at = ui_rt_here.selected;
  while (at && !ui_rt_can_select((ui_rt_position)(at - 1))) at--;
  wanted_top = at < ui_rt_here.top ? at : ui_rt_here.top;
  for (at = ui_rt_here.selected; at < ui_rt_this_menu.count && filled < rows; at++) {
    filled = (uint8_t)(filled + ui_rt_is_shown(at));
  }
  ui_rt_here.top = at = ui_rt_here.selected;
  while (at-- && rows_above + 1 < rows) {
    if (ui_rt_next_shown(at) != at) continue;
    if (at < wanted_top && filled + rows_above >= rows) break;
    ui_rt_here.top = at;
    rows_above++;
  }
}
