#define UI_RT_POWER_ON_MS $power_on_ms
#define UI_RT_RESET_MS $reset_ms
#define UI_RT_CLEAR_MS $clear_ms

static void ui_rt_wait_ms(uint8_t ms) {
  ui_rt_submit();
  do ui_rt_wait_1_ms();
  while (--ms);
}

static void ui_rt_reset(uint8_t bits) {
  UI_RT_EACH_CHIP ui_rt_send_reset(bits);
  ui_rt_wait_ms(UI_RT_RESET_MS);
}

/* Hitachi's initialisation by instruction, which works from any state. */
#if IF_NIBBLES
static void ui_rt_set_bus_width(void) {
  ui_rt_reset(3);
  ui_rt_reset(3);
  ui_rt_reset(3);
  ui_rt_reset(2);
}
#else
static void ui_rt_set_bus_width(void) {
  ui_rt_reset(0x30);
  ui_rt_reset(0x30);
  ui_rt_reset(0x30);
}
#endif

static void ui_rt_start_display(void) {
  ui_rt_start_bus();
  ui_rt_wait_ms(UI_RT_POWER_ON_MS);
  ui_rt_set_bus_width();
  UI_RT_EACH_CHIP ui_rt_send(0, $function_set); /* bus width and lines */
  UI_RT_EACH_CHIP ui_rt_send(0, 0x08); /* display off */
  UI_RT_EACH_CHIP ui_rt_send(0, 0x01); /* clear */
  ui_rt_wait_ms(UI_RT_CLEAR_MS);
  ui_rt_shown.view = 0;
}
