/* No item of this project edits a field. */
#define ui_rt_swap_copy() (void)0
#define ui_rt_start_edit(number) (void)0
#define ui_rt_press_in_edit(key) 0
