/* Your library has the bus, and must bring the display back into step itself. */
#define UI_RT_MEND_BUS_STEPS 1
#define ui_rt_restart_bus() (void)0

static void ui_rt_mend_bus(uint8_t step) {
  (void)step;
  UI_RT_EACH_CHIP ui_rt_write(0, 0x06); /* count up, no shift */
}
