/* The Set Address command of the cursor's cell on the selected controller; 0 if it has none. */
static uint8_t ui_rt_find_cursor(const ui_rt_frame *frame) {
  uint8_t cells[UI_COLUMNS];
  ui_rt_index needs[8];
  uint8_t row = (uint8_t)UI_RT_CHIP_TOP, rows_left, address = 0;
  for (rows_left = UI_RT_CHIP_ROWS; rows_left; rows_left--, row++) {
    memset(cells, ' ', sizeof cells);
    ui_rt_cursor = 0;
    ui_rt_draw_row(frame, row, cells, needs, 0);
    if (!ui_rt_cursor) continue;
    address = ui_rt_address_of(UI_READ_BYTE(ui_rt_row_addresses + row), ui_rt_cursor - cells);
  }
  ui_rt_cursor = 0;
  return address;
}

static void ui_rt_paint_cursor(const ui_rt_frame *frame) {
  uint8_t address = frame->cursor_style ? ui_rt_find_cursor(frame) : 0;
  uint8_t style = address ? frame->cursor_style : 0;
  if (address && address != UI_RT_CHIP.cursor_address) {
    UI_RT_CHIP.cursor_address = address;
    ui_rt_write(0, address);
  }
  if (style != UI_RT_CHIP.cursor_style) ui_rt_write(0, 0x0C | style);
  UI_RT_CHIP.cursor_style = style;
}

#define ui_rt_paint_cursors(frame) UI_RT_EACH_CHIP ui_rt_paint_cursor(frame)

/* A frame is painted in steps: the rows, and then the cursor. */
#define UI_RT_STEPS (UI_RT_ROW_STEPS + 1)
static void ui_rt_step(const ui_rt_frame *frame, uint8_t step) {
  if (step < UI_RT_ROW_STEPS) ui_rt_row_step(frame, step);
  else ui_rt_paint_cursors(frame);
}
