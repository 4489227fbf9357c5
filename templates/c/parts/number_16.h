typedef int16_t ui_rt_number;
typedef uint16_t ui_rt_magnitude;

/* Far faster than a division where there is no divider, and exact for all that can fit. */
#define ui_rt_tenth_of(n) (uint16_t)((uint32_t)(n) * 6554u >> 16)
