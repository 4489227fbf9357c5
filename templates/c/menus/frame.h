/* Takes in what keys and setters have changed. */
static UI_RT_APART void ui_rt_update_menu(void) {
  ui_rt_read_table(&ui_rt_this_menu, ui_rt_menus + ui_rt_here.screen, sizeof ui_rt_this_menu);
  ui_rt_count_entries();
  ui_rt_move_window();
}

static void ui_rt_before_frame(void) {
  ui_rt_update_menu();
  ui_rt_set_lines();
  ui_rt_wanted.view = $view;
  if (!ui_rt_editing) return;
  ui_rt_swap_copy();
#if IF_EDITS_IN_PARTS
  ui_rt_lend_cursor(1);
#endif
}

static void ui_rt_after_frame(void) {
  if (!ui_rt_editing) return;
  ui_rt_swap_copy();
#if IF_EDITS_IN_PARTS
  ui_rt_lend_cursor(0);
#endif
}
