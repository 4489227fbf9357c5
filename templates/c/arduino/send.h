static UI_RT_APART void ui_rt_send_pulses(uint8_t is_data, uint8_t byte, uint8_t pulses) {
  ui_rt_before_byte();
  ui_rt_write_pin(UI_RT_PIN_RS, is_data);
  ui_rt_prepare_lines(byte);
  ui_rt_await_display();
  do {
    ui_rt_write_lines(byte);
    ui_rt_pause_at_low();
    ui_rt_chip_enable(1);
    ui_rt_pause_at_high();
    ui_rt_chip_enable(0);
    ui_rt_pause_at_low();
    byte = (uint8_t)(byte * 16u);
  } while (--pulses);
  ui_rt_after_byte(is_data);
}

#if IF_NIBBLES
#define ui_rt_send(is_data, byte) ui_rt_send_pulses(is_data, byte, 2)
#define ui_rt_send_reset(bits) ui_rt_send_pulses(0, (uint8_t)((bits) * 16u), 1)
#else
#define ui_rt_send(is_data, byte) ui_rt_send_pulses(is_data, byte, 1)
#define ui_rt_send_reset(bits) ui_rt_send(0, bits)
#endif
