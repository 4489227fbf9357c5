/* The waits hold at the slowest oscillator. "wait_percent" lengthens them. */
#define UI_RT_COMMAND_US $command_us
#define UI_RT_DATA_US $data_us

/* Arduino's delayMicroseconds() takes up to 25 clocks off for its call, even where it is inlined.
 * From 16 MHz on, the call of ui_rt_pulse() makes up for them. Below that, the waits ask for more. */
#if defined(__AVR__) && defined(ARDUINO) && defined(F_CPU)
#define UI_RT_LOST_US (uint16_t)((F_CPU) < 16000000 ? 25000000 / (F_CPU) : 0)
#else
#define UI_RT_LOST_US 0
#endif

#define ui_rt_wait_1_ms() ui_delay_us(1000)

static UI_RT_APART void ui_rt_pulse(uint8_t is_data, uint8_t bits) {
  ui_write_pins(is_data, bits);
  ui_delay_us(1);
  ui_rt_chip_enable(1);
  ui_delay_us(2 + UI_RT_LOST_US);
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
  if (is_data) ui_delay_us(UI_RT_DATA_US - 1 + UI_RT_LOST_US);
  else ui_delay_us(UI_RT_COMMAND_US - 1 + UI_RT_LOST_US);
}

static void ui_rt_send_reset(uint8_t bits) {
  ui_rt_pulse(0, bits);
}

static void ui_rt_start_bus(void) {
  UI_RT_EACH_CHIP ui_rt_chip_enable(0);
}
