static void ui_rt_write(uint8_t is_data, uint8_t byte) {
  if (!ui_rt_gate || ui_rt_gate()) ui_rt_send(is_data, byte);
}

static void ui_rt_put(uint8_t address, uint8_t byte) {
  if (address != ui_rt_state.address) ui_rt_write(0, address);
  /* The end of CGRAM does not lead into DDRAM, although its Set Address command is one less. */
  ui_rt_state.address = address == 0x7F ? 0 : (uint8_t)(address + 1);
#if IF_CURSOR
  UI_RT_CHIP.cursor_placed = 0;
#endif
  ui_rt_write(1, byte);
}

#if IF_BITMAPS
/* Sends only the rows in which a bitmap differs from what its slot holds. */
static UI_RT_APART void ui_rt_load(uint8_t slot, ui_rt_index bitmap) {
  ui_rt_index old = UI_RT_CHIP.loaded[slot];
  const uint8_t *rows = ui_rt_bitmaps[bitmap - 1], *old_rows = ui_rt_bitmaps[old ? old - 1 : 0];
  uint8_t address = (uint8_t)(0x40 + slot * 8);
  if (bitmap == old) return;
  UI_RT_CHIP.loaded[slot] = bitmap;
  do {
    uint8_t dots = UI_READ_BYTE(rows);
    if (!old || dots != UI_READ_BYTE(old_rows)) ui_rt_put(address, dots);
    rows++;
    old_rows++;
  } while (++address & 7);
}

#endif
#if IF_DRIVER
#define UI_RT_SAME_VIEW(frame) (ui_rt_known && (frame)->view == ui_rt_shown.view)
#else
#define UI_RT_SAME_VIEW(frame) ((frame)->view == ui_rt_shown.view)
#endif

#if IF_CURSOR
/* Returns the cursor's column, or UI_COLUMNS if it is not in this row. */
static uint8_t ui_rt_draw_row(const ui_rt_frame *frame, uint8_t row, uint8_t *cells,
                              ui_rt_index *needs, uint8_t fields_only) {
  uint8_t cursor = UI_COLUMNS;
#else
static void ui_rt_draw_row(const ui_rt_frame *frame, uint8_t row, uint8_t *cells,
                           ui_rt_index *needs, uint8_t fields_only) {
#endif
  const uint8_t *at =
      ui_rt_find((ui_rt_entry)(UI_RT_FIRST_ROW + frame->view * (unsigned)UI_ROWS + row));
#if IF_FIELDS
  for (; UI_READ_BYTE(at) == UI_RT_FIELD; at += 2 + 2 * sizeof(ui_rt_index)) {
    uint8_t column = UI_READ_BYTE(at + 1);
    ui_rt_index part = UI_RT_READ_INDEX(at + 2);
    ui_rt_index list = UI_RT_READ_INDEX(at + 2 + sizeof(ui_rt_index));
    ui_rt_draw_part(list, cells + column, needs, frame, part);
#if IF_CURSOR
    if (frame->cursor_part == part + 1) cursor = (uint8_t)(column + frame->cursor_cell);
#endif
  }
#endif
  if (!fields_only) ui_rt_draw(at, cells, needs);
#if IF_CURSOR
  return cursor;
#endif
}

static void ui_rt_paint_row(const ui_rt_frame *frame, uint8_t row) {
  uint8_t cells[2 * UI_COLUMNS]; /* as the row should be, and then as it is */
  ui_rt_index needs[8];
  uint8_t i, address = UI_READ_BYTE(ui_rt_row_addresses + row);
  uint8_t fields_only = UI_RT_SAME_VIEW(frame);
#if IF_CURSOR
  uint8_t cursor;
#endif
#if IF_TWO_CONTROLLERS
  if (ui_rt_state.controller != row / 2) ui_rt_state.address = 0;
  ui_rt_state.controller = row / 2;
#endif
  for (i = 0; i < UI_COLUMNS; i++) cells[i] = cells[UI_COLUMNS + i] = ' ';
  ui_rt_draw_row(&ui_rt_shown, row, cells + UI_COLUMNS, needs, fields_only);
  memset(needs, 0, sizeof needs);
#if IF_CURSOR
  cursor = ui_rt_draw_row(frame, row, cells, needs, fields_only);
#else
  ui_rt_draw_row(frame, row, cells, needs, fields_only);
#endif
#if IF_BITMAPS
  for (i = 0; i < 8; i++) {
    if (needs[i]) ui_rt_load(i, needs[i]);
  }
#endif
  for (i = 0; i < UI_COLUMNS; i++, address++) {
#if IF_SPLIT
    if (i == UI_RT_SPLIT_COLUMN) address = 0xC0;
#endif
#if IF_CURSOR
    if (i == cursor) UI_RT_CHIP.cursor_wanted = address;
#endif
#if IF_DRIVER
    if (!ui_rt_known || cells[i] != cells[UI_COLUMNS + i]) ui_rt_put(address, cells[i]);
#else
    if (cells[i] != cells[UI_COLUMNS + i]) ui_rt_put(address, cells[i]);
#endif
  }
}

#if IF_CURSOR
static void ui_rt_paint_cursor(const ui_rt_frame *frame) {
  uint8_t address = UI_RT_CHIP.cursor_wanted, style = address ? frame->cursor_style : 0;
  if (style && address != UI_RT_CHIP.cursor_placed) {
    UI_RT_CHIP.cursor_placed = address;
    ui_rt_write(0, address);
  }
  if (style != UI_RT_CHIP.cursor_style) ui_rt_write(0, 0x0C | style);
  UI_RT_CHIP.cursor_style = style;
  UI_RT_CHIP.cursor_wanted = 0;
}

/* A frame is painted in steps: each row, and then the cursor. */
#define UI_RT_STEPS (UI_ROWS + 1)
static void ui_rt_step(const ui_rt_frame *frame, uint8_t step) {
  if (step < UI_ROWS) ui_rt_paint_row(frame, step);
#if IF_TWO_CONTROLLERS
  else UI_RT_EACH_CHIP ui_rt_paint_cursor(frame);
#else
  else ui_rt_paint_cursor(frame);
#endif
}
#else
#define UI_RT_STEPS UI_ROWS
#define ui_rt_step ui_rt_paint_row
#endif
