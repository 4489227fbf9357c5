/* What brings a display back into step, and changes no cell of one that is. Each is a byte, and the
 * milliseconds that follow it. The last is Home, which undoes a shift. */
#define UI_RT_AS_RESET 0x80 /* it is one pulse, whatever the width of the bus */
static const uint8_t ui_rt_script[][2] UI_FLASH = {
  $script
};
#define UI_RT_SCRIPT_STEPS $count

static void ui_rt_play_script(uint8_t step) {
  uint8_t byte = UI_READ_BYTE(ui_rt_script[step]), wait = UI_READ_BYTE(ui_rt_script[step] + 1);
  if (wait & UI_RT_AS_RESET) ui_rt_send_reset(byte);
  else ui_rt_send(0, byte);
  wait &= UI_RT_AS_RESET - 1;
  if (wait) ui_rt_wait_ms(wait);
}
