/* What a screen's own "keys" say, or else 0. */
static const ui_rt_item *ui_rt_bound_to(uint8_t key) {
  (void)key;
  $bindings
  return 0;
}

/* Reads the selected item. Returns 0 if there is none that can be used. */
static uint8_t ui_rt_take_selected(ui_rt_item *item) {
  if (!ui_rt_can_select(ui_rt_here.selected) || !ui_rt_is_enabled(ui_rt_here.selected)) return 0;
  ui_rt_read_item(item, ui_rt_here.selected);
#if IF_LISTS
  if (ui_rt_here.selected >= ui_rt_list_start) {
    ui_rt_read_names();
    ui_rt_picked = (uint16_t)(ui_rt_here.selected - ui_rt_list_start);
  }
#endif
  return 1;
}

static ui_event ui_rt_follow(const ui_rt_item *item) {
  if (item->kind == UI_RT_OPEN) ui_rt_open((ui_screen)item->target);
  if (item->kind == UI_RT_BACK) ui_rt_go_back();
#if IF_SETTINGS
  if (item->kind == UI_RT_FLIP) ui_rt_flip(item->target);
#endif
  if (item->kind != UI_RT_EDIT) return item->event;
  ui_rt_start_edit(item->target);
  return UI_EVENT_NONE;
}

static ui_event ui_rt_take_key(uint8_t key) {
  ui_rt_item item;
  const ui_rt_item *bound = ui_rt_editing ? 0 : ui_rt_bound_to(key);
  if (bound) ui_rt_read_table(&item, bound, sizeof item);
  else if (ui_rt_editing || key == UI_KEY_SELECT) {
    if (!ui_rt_take_selected(&item)) return UI_EVENT_NONE;
    if (ui_rt_editing) return ui_rt_press_in_edit(key) ? item.event : (ui_event)UI_EVENT_NONE;
  } else {
    if (key == UI_KEY_BACK) ui_rt_go_back();
    else ui_rt_move(key == UI_KEY_DOWN ? 1 : -1);
    return UI_EVENT_NONE;
  }
  return ui_rt_follow(&item);
}

ui_event ui_press(uint8_t key) {
  ui_event event;
  uint8_t is_one_key = key && key <= UI_KEY_BACK && !(key & (key - 1));
  if (!is_one_key) return UI_EVENT_NONE;
  ui_rt_update_menu();
  ui_rt_restart_timeout();
#if IF_EDIT_BLINKS
  if (ui_rt_editing) ui_rt_wanted.v_0_blink = 0;
  event = ui_rt_take_key(key);
  if (ui_rt_editing) ui_rt_wanted.v_0_blink = 0;
#else
  event = ui_rt_take_key(key);
#endif
  return event;
}

/* It stops at a step that gives an event or leaves the screen. */
ui_event ui_turn(int32_t steps) {
  ui_screen screen = ui_rt_here.screen;
  uint32_t size = steps < 0 ? 0u - (uint32_t)steps : (uint32_t)steps;
  uint16_t left = (uint16_t)(size < 0x7FFF ? size : 0x7FFF);
  ui_event event = UI_EVENT_NONE;
  for (; left && !event && ui_rt_here.screen == screen; left--) {
    ui_rt_update_menu();
    event = ui_press((steps > 0) == (ui_rt_editing != 0) ? UI_KEY_UP : UI_KEY_DOWN);
  }
  return event;
}
