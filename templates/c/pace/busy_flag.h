/* A byte waits until the busy flag drops, so the next is worked out while the display is busy. */
#define UI_RT_QUICK_POLLS 50
#define UI_RT_MOST_POLLS 150 /* the later ones come after 100 us each: 10 ms in all */

static uint8_t ui_rt_polls; /* 0 while the flag cannot be trusted, and the waits are timed */

static UI_RT_INLINE uint8_t ui_rt_read_pulse(void) {
  uint8_t level;
  ui_rt_pause_between_reads();
  ui_rt_chip_enable(1);
  ui_rt_pause_at_high();
  level = ui_read_d7();
  ui_rt_chip_enable(0);
  ui_rt_pause_at_low();
  return level;
}

static uint8_t ui_rt_stays_busy(uint8_t most_polls) {
  uint8_t is_busy, polls = 0;
  ui_rt_select_status();
  ui_write_rw(1);
  do {
    if (polls >= UI_RT_QUICK_POLLS) ui_delay_us(100);
    is_busy = ui_rt_read_pulse();
#if IF_NIBBLES
    ui_rt_read_pulse();
#else
    ui_delay_us(2); /* some chips need a moment after the flag has dropped */
#endif
  } while (is_busy && ++polls < most_polls);
  ui_write_rw(0);
  return is_busy;
}

static void ui_rt_before_byte(void) {
  if (ui_rt_polls && ui_rt_stays_busy(UI_RT_MOST_POLLS)) ui_rt_polls = 0;
}

static void ui_rt_after_byte(uint8_t is_data) {
  (void)is_data;
  if (!ui_rt_polls) ui_rt_pause_after_byte(UI_RT_DATA_US);
}

#define ui_rt_await_display() (void)0

uint8_t ui_is_answering(void) {
  return ui_rt_polls;
}
