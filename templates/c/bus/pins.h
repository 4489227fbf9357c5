/* The waits hold at the slowest oscillator. "wait_percent" lengthens them. */
#define UI_RT_COMMAND_US $command_us
#define UI_RT_DATA_US $data_us

static void ui_rt_pulse(uint8_t is_data, uint8_t bits) {
  ui_write_pins(is_data, bits);
  ui_delay_us(1);
  ui_rt_chip_enable(1);
  ui_delay_us(2);
  ui_rt_chip_enable(0);
  ui_delay_us(1);
}

#if IF_NIBBLES
static void ui_rt_pulse_byte(uint8_t is_data, uint8_t byte) {
  ui_rt_pulse(is_data, (uint8_t)(byte / 16u));
  ui_rt_pulse(is_data, byte & 0x0F);
}
#else
#define ui_rt_pulse_byte ui_rt_pulse
#endif

static void ui_rt_send(uint8_t is_data, uint8_t byte) {
  ui_rt_pulse_byte(is_data, byte);
  /* The pulse has waited one microsecond of it. */
  if (is_data) ui_delay_us(UI_RT_DATA_US - 1);
  else ui_delay_us(UI_RT_COMMAND_US - 1);
}

static void ui_rt_send_reset(uint8_t bits) {
  ui_rt_pulse(0, bits);
}

static void ui_rt_start_bus(void) {
  UI_RT_EACH_CHIP ui_rt_chip_enable(0);
}
