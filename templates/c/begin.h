#if IF_TWO_CONTROLLERS
#define UI_RT_EACH_CHIP \
  for (ui_rt_state.controller = 0; ui_rt_state.controller < 2; ui_rt_state.controller++)

static void ui_rt_command(uint8_t byte) {
  UI_RT_EACH_CHIP ui_rt_send(0, byte);
}
#else
#define ui_rt_command(byte) ui_rt_send(0, byte)
#endif

#if !IF_DRIVER
static void ui_rt_wait_ms(uint8_t ms) {
#if IF_I2C
  ui_rt_submit();
#endif
  do ui_delay_us(1000);
  while (--ms);
}

static void ui_rt_reset(uint8_t bits) {
#if IF_TWO_CONTROLLERS
  UI_RT_EACH_CHIP ui_rt_send_reset(bits);
#else
  ui_rt_send_reset(bits);
#endif
  ui_rt_wait_ms(UI_RT_RESET_MS);
}

#endif
void ui_begin(void) {
  memset(&ui_rt_state, 0, sizeof ui_rt_state);
  ui_rt_steps_left = 0;
#if IF_DRIVER
  ui_rt_known = 0;
#else
#if IF_I2C
  ui_rt_set_up_port();
#else
#if IF_TWO_CONTROLLERS
  UI_RT_EACH_CHIP ui_rt_enable(0);
#else
  ui_rt_enable(0);
#endif
#endif
  ui_rt_wait_ms(UI_RT_POWER_ON_MS);
  /* Hitachi's initialisation by instruction, which works from any state. */
#if IF_NIBBLES
  ui_rt_reset(3);
  ui_rt_reset(3);
  ui_rt_reset(3);
  ui_rt_reset(2);
#else
  ui_rt_reset(0x30);
  ui_rt_reset(0x30);
  ui_rt_reset(0x30);
#endif
  ui_rt_command(UI_RT_FUNCTION_SET);
  ui_rt_command(0x08); /* display off */
  ui_rt_command(0x01); /* clear */
  ui_rt_wait_ms(UI_RT_CLEAR_MS);
  ui_rt_shown.view = 0;
#endif
  ui_rt_command(0x06); /* count up, no shift */
  ui_rt_command(0x0C); /* display on, cursor off */
#if IF_I2C
  ui_rt_submit();
#endif
}
