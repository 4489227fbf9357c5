/* The transfers that make the backpack ready, one after the other. */
#define UI_RT_SET_UP_BYTES $set_up_bytes
static const uint8_t ui_rt_set_up[] UI_FLASH = {$set_up};

static uint8_t ui_rt_light = UI_RT_LIGHT_ON;

static void ui_rt_pulse(uint8_t nibble) {
  uint8_t pins = (uint8_t)((ui_rt_pins & (UI_RT_RS | UI_RT_LIGHT)) | UI_RT_DATA(nibble));
  ui_rt_queue(pins | UI_RT_E);
  ui_rt_queue(pins);
}

/* Lets the write before finish, and sets RS ahead of E. */
static void ui_rt_settle(uint8_t is_data) {
  uint8_t pins = (uint8_t)(is_data ? ui_rt_pins | UI_RT_RS : ui_rt_pins & ~UI_RT_RS);
  ui_rt_idle(pins);
  if (pins != ui_rt_pins) ui_rt_queue(pins);
}

static void ui_rt_send(uint8_t is_data, uint8_t byte) {
  ui_rt_settle(is_data);
  ui_rt_pulse((uint8_t)(byte / 16u));
  ui_rt_pulse(byte & 0x0F);
}

static void ui_rt_send_reset(uint8_t bits) {
  ui_rt_settle(0);
  ui_rt_pulse(bits);
}

static void ui_rt_start_bus(void) {
  uint8_t i;
  if (ui_rt_on_failure) ui_rt_failed = 0;
  ui_rt_start_wire();
  for (i = 0; i < sizeof ui_rt_set_up; i++) {
    ui_rt_batch[ui_rt_batched++] = UI_READ_BYTE(ui_rt_set_up + i);
    if (ui_rt_batched == UI_RT_SET_UP_BYTES) ui_rt_submit();
  }
  ui_rt_queue(ui_rt_light);
}

static void ui_rt_start_flush(void) {
  if (UI_RT_HAS_FAILED) {
    ui_rt_on_failure();
    return;
  }
  if ((ui_rt_pins & UI_RT_LIGHT) != ui_rt_light) ui_rt_queue(ui_rt_pins ^ UI_RT_LIGHT);
}

#if IF_PLAIN_BACKLIGHT
void ui_backlight(uint8_t on) {
  ui_rt_light = on ? UI_RT_LIGHT_ON : UI_RT_LIGHT_ON ^ UI_RT_LIGHT;
}
#endif
