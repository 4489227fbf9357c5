static UI_RT_APART void ui_rt_pulse(uint8_t is_data, uint8_t bits) {
  ui_write_pins(is_data, bits);
  ui_rt_pause_at_low();
  ui_rt_chip_enable(1);
  ui_rt_pause_at_high();
  ui_rt_chip_enable(0);
  ui_rt_pause_at_low();
}

static void ui_rt_send(uint8_t is_data, uint8_t byte) {
  ui_rt_before_byte();
#if IF_NIBBLES
  ui_rt_pulse(is_data, (uint8_t)(byte / 16u));
  ui_rt_pulse(is_data, byte & 0x0F);
#else
  ui_rt_pulse(is_data, byte);
#endif
  ui_rt_after_byte(is_data);
}

#define ui_rt_send_reset(bits) ui_rt_pulse(0, bits)
