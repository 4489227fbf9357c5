#if IF_NO_MENUS
/* With no menu, the frame is always as the setters have left it. */
#define ui_rt_before_frame() (void)0
#define ui_rt_after_frame() (void)0

#endif
/* Returns 0 if nothing has changed. */
static uint8_t ui_rt_start_frame(void) {
  const uint8_t *wanted = (const uint8_t *)&ui_rt_wanted, *shown = (const uint8_t *)&ui_rt_shown;
  ui_rt_state.address = 0;
  while (wanted != (const uint8_t *)(&ui_rt_wanted + 1)) {
    if (*wanted++ != *shown++) return 1;
  }
  return 0;
}

static void ui_rt_end_frame(const ui_rt_frame *frame) {
  memcpy(&ui_rt_shown, frame, sizeof ui_rt_shown);
}

void ui_flush(void) {
  uint8_t step, mend_steps;
  ui_rt_start_flush();
  if (ui_rt_resume) ui_rt_resume();
  mend_steps = ui_rt_start_mending();
  for (step = 0; step < mend_steps; step++) ui_rt_mend_step(step);
  ui_rt_before_frame();
  if (ui_rt_start_frame()) {
    for (step = 0; step < UI_RT_STEPS; step++) ui_rt_step(&ui_rt_wanted, step);
    ui_rt_end_frame(&ui_rt_wanted);
  }
  ui_rt_after_frame();
  ui_rt_end_flush();
}

/* ui_flush_some() keeps no queue. It paints a step again and lets only the unsent bytes through. */
static ui_rt_frame ui_rt_goal;
static uint16_t ui_rt_allowance;
static uint8_t ui_rt_offered, ui_rt_passed;

static uint8_t ui_rt_let_through(void) {
  if (ui_rt_offered++ != ui_rt_passed || !ui_rt_allowance) return 0;
  ui_rt_allowance--;
  ui_rt_passed++;
  return 1;
}

static void ui_rt_continue(void) {
  uint8_t before[sizeof ui_rt_state];
  while (ui_rt_steps_left) {
    memcpy(before, &ui_rt_state, sizeof before);
    ui_rt_offered = 0;
    ui_rt_gate = ui_rt_let_through;
    if (ui_rt_mend_step && ui_rt_steps_left > UI_RT_STEPS) {
      ui_rt_mend_step((uint8_t)(UI_RT_MEND_STEPS + UI_RT_STEPS - ui_rt_steps_left));
    } else ui_rt_step(&ui_rt_goal, (uint8_t)(UI_RT_STEPS - ui_rt_steps_left));
    ui_rt_gate = 0;
    if (ui_rt_offered != ui_rt_passed) {
      memcpy(&ui_rt_state, before, sizeof before);
      return;
    }
    ui_rt_passed = 0;
    if (!--ui_rt_steps_left) ui_rt_end_frame(&ui_rt_goal);
  }
}

static void ui_rt_finish(void) {
  ui_rt_allowance = 0xFFFF;
  ui_rt_continue();
}

uint8_t ui_flush_some(uint16_t most) {
  ui_rt_start_flush();
  ui_rt_resume = ui_rt_finish;
  ui_rt_allowance = most;
  ui_rt_continue();
  if (!ui_rt_steps_left) {
    uint8_t mend_steps = ui_rt_start_mending();
    ui_rt_before_frame();
    if (ui_rt_start_frame() || mend_steps) {
      memcpy(&ui_rt_goal, &ui_rt_wanted, sizeof ui_rt_goal);
      ui_rt_steps_left = (uint8_t)(mend_steps + UI_RT_STEPS);
      ui_rt_passed = 0;
      ui_rt_continue();
    }
    ui_rt_after_frame();
  }
  ui_rt_end_flush();
  return ui_rt_has_more();
}
