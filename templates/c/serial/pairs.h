/* At this clock a stream would be too fast for the display, so each byte has its control byte. */
static void ui_rt_send(uint8_t is_data, uint8_t byte) {
  ui_rt_queue_pair(is_data ? UI_RT_ONE_BYTE_FOLLOWS | UI_RT_DATA_FOLLOWS : UI_RT_ONE_BYTE_FOLLOWS, byte);
}
