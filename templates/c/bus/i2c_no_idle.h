/* This bus is so slow that the display is always ready for the next write. */
#define ui_rt_idle(pins) (void)(pins)
