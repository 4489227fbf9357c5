static struct {
  ui_rt_chip chips[2];
  uint8_t controller; /* the one that is written to */
  /* The Set Address command that would leave the address counter where it is; 0 if not known. */
  uint8_t address;
} ui_rt_state;

/* Each controller drives two rows, and has an E line of its own. */
#define UI_RT_CHIP_COUNT 2
#define UI_RT_CHIP_NUMBER ui_rt_state.controller
#define UI_RT_CHIP_OF(row) ((uint8_t)((row) / 2))
#define UI_RT_CHIP ui_rt_state.chips[ui_rt_state.controller]
#define UI_RT_EACH_CHIP \
  for (ui_rt_state.controller = 0; ui_rt_state.controller < 2; ui_rt_state.controller++)
#define UI_RT_CHIP_ROWS 2
#define UI_RT_CHIP_TOP (2 * ui_rt_state.controller)
#define ui_rt_chip_send(is_data, byte) ui_send(ui_rt_state.controller, is_data, byte)
#define ui_rt_chip_enable(level) ui_write_enable(ui_rt_state.controller, level)

static void ui_rt_select_chip_of(uint8_t row) {
  if (ui_rt_state.controller != UI_RT_CHIP_OF(row)) ui_rt_state.address = 0;
  ui_rt_state.controller = UI_RT_CHIP_OF(row);
}
