/* Arduino's delayMicroseconds() takes up to 25 clocks off for its call, even where it is inlined.
 * From 16 MHz on, the call of ui_rt_pulse() makes up for them. Below that, the waits ask for more. */
#if defined(__AVR__) && defined(ARDUINO) && defined(F_CPU)
#define UI_RT_LOST_US (uint16_t)((F_CPU) < 16000000 ? 25000000 / (F_CPU) : 0)
#else
#define UI_RT_LOST_US 0
#endif

#define ui_rt_pause_at_low() ui_delay_us(1)
#define ui_rt_pause_at_high() ui_delay_us(2 + UI_RT_LOST_US)
#define ui_rt_pause_between_reads() ui_delay_us(2)
/* The pulse has waited one microsecond of it. */
#define ui_rt_pause_after_byte(us) ui_delay_us((us) - 1 + UI_RT_LOST_US)
#define ui_rt_start_flush() (void)0

static void ui_rt_start_bus(void) {
  UI_RT_EACH_CHIP ui_rt_chip_enable(0);
#if IF_BUSY_FLAG
  ui_write_rw(0);
#endif
}

#define ui_rt_select_status() ui_write_pins(0, 0)
