#if IF_TWO_CONTROLLERS
#define ui_rt_enable(level) ui_write_enable(ui_rt_state.controller, level)
#else
#define ui_rt_enable ui_write_enable
#endif

static void ui_rt_pulse(uint8_t is_data, uint8_t bits) {
  ui_write_pins(is_data, bits);
  ui_delay_us(1);
  ui_rt_enable(1);
  ui_delay_us(2);
  ui_rt_enable(0);
  ui_delay_us(1);
}

static void ui_rt_send(uint8_t is_data, uint8_t byte) {
#if IF_NIBBLES
  ui_rt_pulse(is_data, (uint8_t)(byte / 16u));
  ui_rt_pulse(is_data, byte & 0x0F);
#else
  ui_rt_pulse(is_data, byte);
#endif
  /* The pulse has waited one microsecond of it. */
  if (is_data) ui_delay_us(UI_RT_DATA_US - 1);
  else ui_delay_us(UI_RT_COMMAND_US - 1);
}

#define ui_rt_send_reset(bits) ui_rt_pulse(0, bits)
