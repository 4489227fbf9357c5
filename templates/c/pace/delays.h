/* Each byte is followed by its wait. */
#define ui_rt_before_byte() (void)0

static void ui_rt_after_byte(uint8_t is_data) {
  if (is_data) ui_rt_pause_after_byte(UI_RT_DATA_US);
  else ui_rt_pause_after_byte(UI_RT_COMMAND_US);
}
