/* Sends again all that the display should hold. Nothing is blanked, so what is right stays so. */
static void ui_rt_mend_chip(void) {
#if IF_BITMAPS
  uint8_t at;
#endif
  ui_rt_state.address = 0;
#if IF_CURSOR
  ui_rt_write(0, 0x0C | UI_RT_CHIP.cursor_style);
#else
  ui_rt_write(0, 0x0C); /* display on */
#endif
#if IF_BITMAPS
  for (at = 0; at < 64; at++) {
    ui_rt_index bitmap = UI_RT_CHIP.loaded[at / 8];
    if (bitmap) ui_rt_put(0x40 | at, UI_READ_BYTE(ui_rt_bitmaps[bitmap - 1] + at % 8));
  }
#endif
}

static void ui_rt_mend_row(uint8_t row) {
  uint8_t cells[UI_COLUMNS];
  ui_rt_index needs[8];
  uint8_t i, first = UI_READ_BYTE(ui_rt_row_addresses + row);
  if (row == 0) ui_rt_state.address = 0;
  ui_rt_select_chip_of(row);
  memset(cells, ' ', sizeof cells);
  ui_rt_draw_row(&ui_rt_shown, row, cells, needs, 1);
  for (i = 0; i < UI_COLUMNS; i++) ui_rt_put(ui_rt_address_of(first, i), cells[i]);
}

#define UI_RT_MEND_STEPS (UI_RT_MEND_BUS_STEPS + 1 + UI_ROWS + 1)

static void ui_rt_mend(uint8_t step) {
  uint8_t row = (uint8_t)(step - UI_RT_MEND_BUS_STEPS - 1);
  if (step < UI_RT_MEND_BUS_STEPS) ui_rt_mend_bus(step);
  else if (step == UI_RT_MEND_BUS_STEPS) UI_RT_EACH_CHIP ui_rt_mend_chip();
#if IF_DRIVER
  else if (UI_RT_IS_UNKNOWN) return;
#endif
  else if (row < UI_ROWS) ui_rt_mend_row(row);
  else {
    ui_rt_paint_cursors(&ui_rt_shown);
    ui_rt_state.address = 0;
  }
}

/* Only ui_mend() sets this. If it is never called, link-time optimisation drops all of the above. */
static void (*ui_rt_mend_step)(uint8_t step);
static uint8_t ui_rt_wants_mending;

void ui_mend(void) {
  ui_rt_mend_step = ui_rt_mend;
  ui_rt_wants_mending = 1;
}

/* Returns the steps that come before those of the next frame. */
static uint8_t ui_rt_start_mending(void) {
  if (!ui_rt_mend_step || !ui_rt_wants_mending) return 0;
  ui_rt_wants_mending = 0;
#if IF_COLOURS
  ui_rt_light_is_set_up = 0;
#endif
  ui_rt_restart_bus();
  return UI_RT_MEND_STEPS;
}
