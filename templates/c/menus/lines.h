#define UI_RT_MENU_ROWS $rows

enum { UI_RT_UNMARKED, UI_RT_SELECTED, UI_RT_EDITING, UI_RT_DISABLED };

/* A menu's rows are drawn like any others: each picks an item and a mark by a variable. In the
 * frame, those of all rows stand together. */
static void ui_rt_set_lines(void) {
  uint8_t *line = (uint8_t *)&ui_rt_wanted + offsetof(ui_rt_frame, v_0_line0);
  ui_rt_position at = ui_rt_here.top;
  uint8_t row, mark = ui_rt_editing ? UI_RT_EDITING : UI_RT_SELECTED;
#if IF_SKIPS
  if (!ui_rt_can_select(ui_rt_here.selected)) mark = UI_RT_UNMARKED;
  else if (!ui_rt_is_enabled(ui_rt_here.selected)) mark = UI_RT_DISABLED;
#endif
  for (row = 0; row < UI_RT_MENU_ROWS; row++, line++) {
    at = ui_rt_next_shown(at);
    line[0] = line[UI_RT_MENU_ROWS] = 0;
    if (row >= ui_rt_this_menu.rows || at >= ui_rt_this_menu.count) continue;
    line[0] = ui_rt_text_of(at);
    if (at++ == ui_rt_here.selected) line[UI_RT_MENU_ROWS] = mark;
  }
#if IF_ARROWS
  ui_rt_wanted.v_0_above = ui_rt_next_shown(0) < ui_rt_here.top;
  ui_rt_wanted.v_0_below = ui_rt_next_shown(at) < ui_rt_this_menu.count;
#endif
#if IF_EDIT_BLINKS
  ui_rt_wanted.v_0_edited = ui_rt_editing;
#endif
  ui_rt_read_names();
}
