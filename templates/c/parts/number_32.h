typedef int32_t ui_rt_number;
typedef uint32_t ui_rt_magnitude;

#define ui_rt_tenth_of(n) ((n) / 10)
