/* The bus is your library's. */
#define ui_rt_send ui_rt_chip_send
#define ui_rt_start_flush() (void)0

/* No screen has this number. It stands for a display that could hold anything. */
#define UI_RT_UNKNOWN_VIEW $unknown_view

static void ui_rt_start_display(void) {
  ui_rt_shown.view = UI_RT_UNKNOWN_VIEW;
}
