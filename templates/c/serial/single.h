/* At this clock the display needs the time of a whole transfer for each byte. */
static void ui_rt_send(uint8_t is_data, uint8_t byte) {
  ui_rt_queue_pair(is_data ? UI_RT_DATA_FOLLOWS : 0, byte);
  ui_rt_submit();
  $pause
}
