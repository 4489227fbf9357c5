#define ui_rt_equals(value, other) ((value) == (other))
