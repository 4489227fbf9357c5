#define UI_RT_RESET_MS $reset_ms

static UI_RT_APART void ui_rt_wait_ms($type ms) {
  ui_rt_submit();
  do ui_rt_wait_1_ms();
  while (--ms);
}
