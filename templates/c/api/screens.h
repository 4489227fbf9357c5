/* Call it first. It assumes nothing about the cells and glyphs. */
void ui_begin(void);

/* Has the next flush send all again, with no blink. It repairs a display that noise has scrambled,
 * or that was plugged in again. */
void ui_mend(void);

/* Picks a UI_SCREEN_. The display is blank until then, and for a number that is no screen. */
void ui_show(ui_screen screen);

/* Advances every animation and marquee by one step. */
void ui_tick(void);

/* Sends what changed, and nothing else. Only ui_begin() and the two flushes touch the bus. */
void ui_flush(void);

/* The same, but at most `most` of the display's bytes. Returns nonzero while some are left. */
uint8_t ui_flush_some(uint16_t most);
