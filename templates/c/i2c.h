static uint8_t ui_rt_batch[UI_RT_BATCH_BYTES], ui_rt_batched;
static uint8_t ui_rt_pins; /* the last port byte; E is low in it */
static uint8_t ui_rt_light = UI_RT_LIGHT_ON;

static void ui_rt_submit(void) {
  if (ui_rt_batched) ui_i2c_write(UI_I2C_ADDRESS, ui_rt_batch, ui_rt_batched);
  ui_rt_batched = 0;
}

static void ui_rt_queue(uint8_t pins) {
  if (ui_rt_batched == UI_RT_BATCH_BYTES) ui_rt_submit();
#if IF_REGISTER
  if (!ui_rt_batched) ui_rt_batch[ui_rt_batched++] = UI_RT_PORT_REGISTER;
#endif
  ui_rt_batch[ui_rt_batched++] = ui_rt_pins = pins;
}

static void ui_rt_pulse(uint8_t nibble) {
  uint8_t pins = (uint8_t)((ui_rt_pins & (UI_RT_RS | UI_RT_LIGHT)) | UI_RT_DATA(nibble));
  ui_rt_queue(pins | UI_RT_E);
  ui_rt_queue(pins);
}

/* Sets RS ahead of E, and lets the write before finish. */
static void ui_rt_settle(uint8_t is_data) {
  uint8_t pins = (uint8_t)(is_data ? ui_rt_pins | UI_RT_RS : ui_rt_pins & ~UI_RT_RS);
#if IF_IDLE_BYTES
  uint8_t idle = UI_RT_IDLE_BYTES;
  /* The address of a new transfer takes the place of an idle byte. */
  if (pins == ui_rt_pins && ui_rt_batched >= UI_RT_BREAK_BYTES) ui_rt_submit();
  if (!ui_rt_batched) idle--;
  for (; idle; idle--) ui_rt_queue(pins);
#endif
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

static void ui_rt_set_up_port(void) {
  uint8_t at;
  for (at = 0; at < sizeof ui_rt_set_up; at++) {
    ui_rt_batch[ui_rt_batched++] = UI_READ_BYTE(ui_rt_set_up + at);
    if (ui_rt_batched == UI_RT_SET_UP_BYTES) ui_rt_submit();
  }
  ui_rt_queue(ui_rt_light);
}

static void ui_rt_update_light(void) {
  if ((ui_rt_pins & UI_RT_LIGHT) != ui_rt_light) ui_rt_queue(ui_rt_pins ^ UI_RT_LIGHT);
}

void ui_backlight(uint8_t on) {
  ui_rt_light = on ? UI_RT_LIGHT_ON : UI_RT_LIGHT_ON ^ UI_RT_LIGHT;
}
