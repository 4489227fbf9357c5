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
