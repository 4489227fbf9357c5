/* There is no copy of the display in RAM: what it shows is drawn again from the last frame sent. */
static ui_rt_frame ui_rt_wanted, ui_rt_shown;
#if IF_DRIVER
static uint8_t ui_rt_known; /* 0 while the display could hold anything */
#endif

typedef struct {
  ui_rt_index loaded[8]; /* the bitmap in each slot; 0 if it is not known */
#if IF_CURSOR
  uint8_t cursor_wanted, cursor_placed; /* as Set Address commands; 0 for none */
  uint8_t cursor_style;
#endif
} ui_rt_chip;

static struct {
#if IF_TWO_CONTROLLERS
  ui_rt_chip chips[2];
  uint8_t controller;
#define UI_RT_CHIP ui_rt_state.chips[ui_rt_state.controller]
#else
  ui_rt_chip chip;
#define UI_RT_CHIP ui_rt_state.chip
#endif
  /* The Set Address command that would leave the address counter where it is; 0 if not known. */
  uint8_t address;
} ui_rt_state;

/* Only ui_flush_some() sets these, so firmware that never calls it does not link its code. */
static uint8_t (*ui_rt_gate)(void);
static void (*ui_rt_resume)(void);
static uint8_t ui_rt_steps_left;
