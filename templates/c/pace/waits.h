/* The waits hold at the slowest oscillator. "wait_percent" lengthens them. */
#define UI_RT_COMMAND_US $command_us
#define UI_RT_DATA_US $data_us

#define ui_rt_wait_1_ms() ui_delay_us(1000)
#define ui_rt_restart_bus ui_rt_start_bus
