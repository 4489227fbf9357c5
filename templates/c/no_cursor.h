/* A frame is painted in steps, so that ui_flush_some() can stop and go on. */
#define UI_RT_STEPS UI_RT_ROW_STEPS
#define ui_rt_step ui_rt_row_step
#define ui_rt_paint_cursors(frame) (void)0
