/* A frame is painted in steps: a row in each. */
#define UI_RT_STEPS UI_ROWS
#define ui_rt_step ui_rt_paint_row
