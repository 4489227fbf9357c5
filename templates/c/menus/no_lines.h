/* This project has keys, but no menu. */
#define ui_rt_set_lines() (void)ui_rt_next_shown
