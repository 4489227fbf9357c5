/* The keys change this copy, and the frame keeps the committed value for setters and getters. The
 * two change places while a frame is drawn, and for good when the edit is committed. */
static ui_rt_value ui_rt_copy;
#if IF_EDITS_IN_PARTS
static uint8_t ui_rt_parts_left;
#endif

static void ui_rt_swap_copy(void) {
#if IF_TEXT_EDITS
  ui_rt_setting setting;
  ui_rt_symbol *cells = (ui_rt_symbol *)ui_rt_read_setting(&setting, ui_rt_editing);
  if (setting.type == UI_RT_TEXT) {
    ui_rt_swap_text(cells, setting.parts);
    return;
  }
#endif
  ui_rt_copy = ui_rt_exchange(ui_rt_editing, ui_rt_copy);
}

static void ui_rt_start_edit(ui_rt_target number) {
  ui_rt_setting setting;
  void *held = ui_rt_read_setting(&setting, number);
  ui_rt_editing = number;
#if IF_EDITS_IN_PARTS
  ui_rt_parts_left = (uint8_t)(setting.parts ? setting.parts - 1 : 0);
#endif
#if IF_TEXT_EDITS
  if (setting.type == UI_RT_TEXT) {
    ui_rt_copy_text((const ui_rt_symbol *)held, setting.parts, (uint8_t)setting.step);
    return;
  }
#endif
  (void)held;
  ui_rt_copy = ui_rt_value_of(number);
  if (ui_rt_copy < setting.least) ui_rt_copy = setting.least;
  if (ui_rt_copy > setting.most) ui_rt_copy = setting.most;
}

static void ui_rt_step_copy(uint8_t is_up) {
  ui_rt_setting setting;
  ui_rt_distance step, room, value = (ui_rt_distance)ui_rt_copy;
  ui_rt_read_setting(&setting, ui_rt_editing);
  step = (ui_rt_distance)setting.step;
#if IF_TEXT_EDITS
  if (setting.type == UI_RT_TEXT) {
    ui_rt_step_letter(&setting, (uint8_t)(setting.last_cell - ui_rt_parts_left), is_up);
    return;
  }
#endif
#if IF_EDITS_IN_PARTS
  for (room = ui_rt_parts_left; room; room--) step = (ui_rt_distance)(step * 60u);
#endif
  room = (ui_rt_distance)(is_up ? (ui_rt_distance)setting.most - value : value - (ui_rt_distance)setting.least);
  if (step > room) step = room;
  ui_rt_copy = (ui_rt_value)(is_up ? value + step : value - step);
}

/* Returns nonzero if it has committed the edit. */
static uint8_t ui_rt_press_in_edit(uint8_t key) {
  if (key == UI_KEY_UP || key == UI_KEY_DOWN) {
    ui_rt_step_copy(key == UI_KEY_UP);
    return 0;
  }
#if IF_EDITS_IN_PARTS
  if (key == UI_KEY_SELECT && ui_rt_parts_left--) return 0;
#endif
  if (key == UI_KEY_SELECT) ui_rt_swap_copy();
  ui_rt_editing = 0;
  return key == UI_KEY_SELECT;
}

#define ui_rt_flip(number) ui_rt_exchange(number, !ui_rt_exchange(number, 0))
