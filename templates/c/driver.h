#if IF_TWO_CONTROLLERS
#define ui_rt_send(is_data, byte) ui_send(ui_rt_state.controller, is_data, byte)
#else
#define ui_rt_send ui_send
#endif
