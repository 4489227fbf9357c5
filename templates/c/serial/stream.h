/* At this clock the display keeps up with a stream of data. */
static void ui_rt_send(uint8_t is_data, uint8_t byte) {
  if (is_data && ui_rt_is_streaming && ui_rt_batched != (UI_I2C_MAX_BYTES)) {
    ui_rt_batch[ui_rt_batched++] = byte;
    return;
  }
  ui_rt_queue_pair(is_data ? UI_RT_DATA_FOLLOWS : UI_RT_ONE_BYTE_FOLLOWS, byte);
  ui_rt_is_streaming = is_data;
}
