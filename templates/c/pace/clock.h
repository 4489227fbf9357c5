/* A byte waits only for what is left of the last one's time, so the next is worked out while the
 * display is busy. */
#ifdef UI_RT_PORTS
/* Timer 0, as the core sets it up: it counts up, once in 64 clocks. If a sketch has changed or
 * stopped it, the loop below runs out, and none of its turns takes less than four clocks. */
typedef uint8_t ui_rt_time;
#define UI_RT_NOW TCNT0
#define UI_RT_CLOCK_IS_TRUE (TCCR0B == 3 && !(uint8_t)(~TCCR0A & 3))
/* Setting the lines and the pulse take 32 clocks more. The first tick may come at once. */
#define UI_RT_TICKS(us) (ui_rt_time)(((us) * (F_CPU / 1000) - 32000 + 63999) / 64000 + 1)
#define UI_RT_MOST_TURNS (uint16_t)(UI_RT_DATA_US * (F_CPU / 1000) / 4000 + 2)
#else
typedef uint16_t ui_rt_time;
#define UI_RT_NOW micros()
#define UI_RT_CLOCK_IS_TRUE 1
#ifdef __AVR__
#define UI_RT_TICKS(us) (ui_rt_time)((us) + 64000000 / F_CPU + 1) /* micros() goes in steps */
#else
#define UI_RT_TICKS(us) (ui_rt_time)((us) + 2)
#endif
#define UI_RT_MOST_TURNS 0xFFFF
#endif

static ui_rt_time ui_rt_sent_at, ui_rt_busy_for;

static void ui_rt_await_display(void) {
  uint16_t turns = UI_RT_MOST_TURNS;
  uint8_t is_true = UI_RT_CLOCK_IS_TRUE;
  while (--turns) {
    if ((ui_rt_time)(UI_RT_NOW - ui_rt_sent_at) >= ui_rt_busy_for && is_true) break;
  }
}

static void ui_rt_after_byte(uint8_t is_data) {
  ui_rt_sent_at = (ui_rt_time)UI_RT_NOW;
  ui_rt_busy_for = is_data ? UI_RT_TICKS(UI_RT_DATA_US) : UI_RT_TICKS(UI_RT_COMMAND_US);
}

#define ui_rt_before_byte() (void)0
