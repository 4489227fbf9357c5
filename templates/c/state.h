/* What a display should show. */
typedef struct {
  $variables
  ui_rt_view view; /* a screen in a language, from 1; 0 is a blank screen */
#if IF_CURSOR
  ui_field cursor_field;
  uint8_t cursor_cell, cursor_style;
#endif
} ui_rt_frame;

/* There is no copy of the display in RAM: what it shows is drawn again from the last frame sent. */
static ui_rt_frame ui_rt_wanted$initial;
static ui_rt_frame ui_rt_shown;

/* What one controller holds. */
typedef struct {
  ui_rt_index loaded[8]; /* the bitmap in each slot; 0 if it is not known */
#if IF_CURSOR
  uint8_t cursor_address; /* as a Set Address command; 0 if a write has moved it */
  uint8_t cursor_style;
#endif
} ui_rt_chip;

/* Only ui_flush_some() sets these, so firmware that never calls it does not link its code. */
static uint8_t (*ui_rt_gate)(void);
static void (*ui_rt_resume)(void);
static uint8_t ui_rt_steps_left;
