/* Each byte is sent at once, so a flush has nothing to do before or after. */
#define ui_rt_update_light() (void)0
#define ui_rt_submit() (void)0
