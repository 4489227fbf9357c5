static uint8_t ui_rt_rgb[3] = {255, 255, 255}, ui_rt_is_dark;
static uint8_t ui_rt_levels[3], ui_rt_light_is_set_up; /* as they were sent */

void ui_backlight(uint8_t on) {
  ui_rt_is_dark = !on;
}

void ui_backlight_rgb(uint8_t red, uint8_t green, uint8_t blue) {
  ui_rt_rgb[0] = red;
  ui_rt_rgb[1] = green;
  ui_rt_rgb[2] = blue;
}

/* Returns 0 if the backlight has them already. */
static uint8_t ui_rt_update_levels(void) {
  uint8_t i, has_changed = !ui_rt_light_is_set_up;
  for (i = 0; i < 3; i++) {
    uint8_t level = ui_rt_is_dark ? 0 : ui_rt_rgb[i];
    if (level != ui_rt_levels[i]) has_changed = 1;
    ui_rt_levels[i] = level;
  }
  return has_changed;
}

static void ui_rt_write_register(uint8_t address, uint8_t number, uint8_t value) {
  uint8_t pair[2];
  pair[0] = number;
  pair[1] = value;
  ui_i2c_write(address, pair, 2);
}
