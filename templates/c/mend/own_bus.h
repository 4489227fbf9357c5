#define ui_rt_may_send() (!ui_rt_gate || ui_rt_gate())

#if IF_BUSY_FLAG
static void ui_rt_mend_by(uint8_t step) {
  if (step == 0) ui_rt_before_byte();
  ui_rt_polls = 0;
  if (step + 1 < UI_RT_SCRIPT_STEPS) ui_rt_play_script(step);
  else ui_rt_send_and_try_flag(0x02);
}
#else
#define ui_rt_mend_by ui_rt_play_script
#endif

/* The first step waits for a display that may just have got its power. */
#define UI_RT_MEND_BUS_STEPS (1 + UI_RT_SCRIPT_STEPS)

static void ui_rt_mend_bus(uint8_t step) {
  if (step == 0) ui_rt_await_power();
  else UI_RT_EACH_CHIP if (ui_rt_may_send()) ui_rt_mend_by((uint8_t)(step - 1));
}
