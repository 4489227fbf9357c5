/* Each key is a bit, so that ui_buttons() can take several. */
enum { UI_KEY_NONE = 0, UI_KEY_UP = 1, UI_KEY_DOWN = 2, UI_KEY_SELECT = 4, UI_KEY_BACK = 8 };

/* Takes a UI_KEY_, and returns the UI_EVENT_ that it gives. UI_KEY_NONE does nothing. */
ui_event ui_press(uint8_t key);

/* Takes an encoder's steps: above 0 is down in a list, and more in an edit. */
ui_event ui_turn(int32_t steps);

/* The UI_SCREEN_ that the keys have led to; UI_SCREENS for none. */
ui_screen ui_current_screen(void);

/* Feed these at least every millisecond or two. `now_ms` is the low 16 bits of any clock.
 * The first takes an encoder's levels, and returns steps for ui_turn(); A before B is above 0.
 * The second takes the UI_KEY_ bits of the buttons that are down, and returns a key for ui_press(). */
int8_t ui_encoder(uint8_t a, uint8_t b, uint16_t now_ms);
uint8_t ui_buttons(uint8_t held, uint16_t now_ms);
