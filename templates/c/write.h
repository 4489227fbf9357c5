static void ui_rt_write(uint8_t is_data, uint8_t byte) {
  if (!ui_rt_gate || ui_rt_gate()) ui_rt_send(is_data, byte);
}

/* Writes a byte of DDRAM or CGRAM. `address` is a Set Address command. */
static void ui_rt_put(uint8_t address, uint8_t byte) {
  if (address != ui_rt_state.address) ui_rt_write(0, address);
  /* The end of CGRAM does not lead into DDRAM, although its Set Address command is one less. */
  ui_rt_state.address = address == 0x7F ? 0 : (uint8_t)(address + 1);
#if IF_CURSOR
  UI_RT_CHIP.cursor_address = 0;
#endif
  ui_rt_write(1, byte);
}

#if IF_BRIDGES_GAPS
/* On I2C a command between data costs more than a cell, so a gap of one cell is written again. For
 * that the fixed cells must be known. */
#define UI_RT_DRAWS_ALL(new_view) 1
#define UI_RT_FIRST_COLUMN(new_view, frame, row) 0

static void ui_rt_put_cell(uint8_t first, uint8_t column, const uint8_t *cell) {
  uint8_t address = ui_rt_address_of(first, column);
  uint8_t follows_gap = column && column != $split_column && ui_rt_state.address == address - 1;
  if (follows_gap) ui_rt_put((uint8_t)(address - 1), cell[-1]);
  ui_rt_put(address, *cell);
}
#else
#define UI_RT_DRAWS_ALL(new_view) (new_view)
#define UI_RT_FIRST_COLUMN(new_view, frame, row) ((new_view) ? 0 : ui_rt_first_moving(frame, row))
#define ui_rt_put_cell(first, column, cell) ui_rt_put(ui_rt_address_of(first, column), *(cell))
#endif
