#if IF_DRIVER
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
#endif
#if IF_PINS
/* You supply these three. Tie R/W low, and make the pins outputs before ui_begin(). */
#if IF_NIBBLES
void ui_write_pins(uint8_t is_data, uint8_t bits); /* RS, and D4 to D7 from bits 0 to 3 */
#else
void ui_write_pins(uint8_t is_data, uint8_t bits); /* RS, and D0 to D7 */
#endif
#if IF_TWO_CONTROLLERS
void ui_write_enable(uint8_t controller, uint8_t level); /* E1 for 0, E2 for 1 */
#else
void ui_write_enable(uint8_t level); /* E */
#endif
void ui_delay_us(uint16_t us); /* at least that long; never asked for more than 1000 */
#endif
#if IF_I2C
/* You supply these two. A write is one whole transfer of at most 32 bytes, to a 7-bit address,
 * and has ended when it returns. */
void ui_i2c_write(uint8_t address, const uint8_t *bytes, uint8_t count);
void ui_delay_us(uint16_t us); /* at least that long; never asked for more than 1000 */
#endif

/* Call it first, and again to recover. It assumes nothing about what the display holds. */
void ui_begin(void);

/* Picks a UI_SCREEN_. The display is blank until then, and for a number that is no screen. */
void ui_show(ui_screen screen);

#if IF_LANGUAGES
/* Picks a UI_LANGUAGE_. A number that is no language picks the first. */
void ui_set_language(uint8_t language);

#endif
/* Advances every animation and marquee by one step. */
void ui_tick(void);

#if IF_CURSOR
/* Puts the cursor on a cell of a UI_FIELD_, counted from 0, whenever that field shows.
 * `style` is UI_BLINK, UI_UNDERLINE, both, or 0 to hide it. */
#define UI_BLINK 1
#define UI_UNDERLINE 2
void ui_place_cursor(ui_field field, uint8_t cell, uint8_t style);

#endif
#if IF_I2C
/* Takes effect at the next flush. The backlight starts on. */
void ui_backlight(uint8_t on);

#endif
/* Sends what changed, and nothing else. Only ui_begin() and the two flushes touch the bus. */
void ui_flush(void);

/* The same, but at most `most` of the display's bytes. Returns nonzero while some are left. */
uint8_t ui_flush_some(uint16_t most);
