/* You supply this, over a library that has initialised the display and does its own waits. */
#if IF_SPLIT
/* This 16x1 is wired as two lines of eight: initialise it as an 8x2. */
#endif
#if IF_TWO_CONTROLLERS
/* `controller` is 0 for the upper two rows (E1) and 1 for the lower two (E2). */
void ui_send(uint8_t controller, uint8_t is_data, uint8_t byte);
#else
void ui_send(uint8_t is_data, uint8_t byte);
#endif

/* Call it first, and again to recover. It assumes nothing about what the display holds. */
void ui_begin(void);

/* Picks a UI_SCREEN_. The display is blank until then, and for a number that is no screen. */
void ui_show(ui_screen screen);

/* Sends what changed, and nothing else. Only this and ui_begin() touch the bus. */
void ui_flush(void);
