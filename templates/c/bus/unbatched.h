/* Each byte is sent at once, so a flush has nothing to do after it. */
#define ui_rt_submit() (void)0
#define ui_rt_has_more() (ui_rt_steps_left != 0)
#define ui_rt_await_power() (void)0
