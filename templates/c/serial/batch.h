/* The bits of a control byte. Without the first, all bytes to the end of the transfer are of a kind. */
#define UI_RT_ONE_BYTE_FOLLOWS 0x80
#define UI_RT_DATA_FOLLOWS 0x40

static uint8_t ui_rt_is_streaming;

static void ui_rt_submit(void) {
  if (ui_rt_batched && !UI_RT_HAS_FAILED) {
    /* The last control byte must say that it is the last. */
    if (!ui_rt_is_streaming) ui_rt_batch[ui_rt_batched - 2] &= UI_RT_DATA_FOLLOWS;
    ui_i2c_write(UI_I2C_ADDRESS, ui_rt_batch, ui_rt_batched);
  }
  ui_rt_batched = ui_rt_is_streaming = 0;
}

static void ui_rt_queue_pair(uint8_t control, uint8_t byte) {
  if (ui_rt_is_streaming || ui_rt_batched > (UI_I2C_MAX_BYTES) - 2) ui_rt_submit();
  ui_rt_batch[ui_rt_batched++] = control;
  ui_rt_batch[ui_rt_batched++] = byte;
}

/* A control byte alone does nothing, but shows whether the display is there. */
static void ui_rt_knock(void) {
  uint8_t control = 0;
  ui_i2c_write(UI_I2C_ADDRESS, &control, 1);
}

static void ui_rt_start_bus(void) {
  if (ui_rt_on_failure) ui_rt_failed = 0;
  ui_rt_start_wire();
  ui_rt_knock();
}

static void ui_rt_start_flush(void) {
  if (UI_RT_HAS_FAILED) ui_rt_on_failure();
}

#define ui_rt_send_reset(bits) ui_rt_send(0, bits)
