/* D7 is the top bit, also on four lines. */
static void ui_rt_write_lines(uint8_t bits) {
  $write_lines
  ui_rt_note_lines(bits);
}

#if IF_TWO_CHIPS
static void ui_write_enable(uint8_t controller, uint8_t level) {
  if (controller) ui_rt_write_pin(UI_RT_PIN_E2, level);
  else ui_rt_write_pin(UI_RT_PIN_E, level);
}
#else
#define ui_write_enable(level) ui_rt_write_pin(UI_RT_PIN_E, level)
#endif

#if IF_BUSY_FLAG
/* The data lines are let go before R/W rises, and driven again only after it has fallen. */
static void ui_write_rw(uint8_t level) {
  if (level) {
    $release_lines
    ui_rt_write_pin(UI_RT_PIN_RW, 1);
  } else {
    ui_rt_write_pin(UI_RT_PIN_RW, 0);
    $drive_lines
  }
}

#define ui_rt_select_status() ui_rt_write_pin(UI_RT_PIN_RS, 0)
#define ui_read_d7() (ui_rt_read_pin(UI_RT_PIN_D7) != 0)
#endif

#if IF_BACKLIGHT_PIN
static uint8_t ui_rt_is_dark;

void ui_backlight(uint8_t on) {
  ui_rt_is_dark = !on;
  ui_rt_write_pin(UI_RT_PIN_BACKLIGHT, on);
}
#endif

static void ui_rt_start_bus(void) {
  ui_rt_start_flush();
  $start
}
