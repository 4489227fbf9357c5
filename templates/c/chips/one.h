static struct {
  ui_rt_chip chip;
  /* The Set Address command that would leave the address counter where it is; 0 if not known. */
  uint8_t address;
} ui_rt_state;

/* This display has one controller, so there is none to select. */
#define UI_RT_CHIP_COUNT 1
#define UI_RT_CHIP_NUMBER 0
#define UI_RT_CHIP_OF(row) 0
#define UI_RT_CHIP ui_rt_state.chip
#define UI_RT_EACH_CHIP
#define UI_RT_CHIP_ROWS UI_ROWS
#define UI_RT_CHIP_TOP 0
#define ui_rt_select_chip_of(row) (void)(row)
#define ui_rt_chip_send ui_send
#define ui_rt_chip_enable ui_write_enable
