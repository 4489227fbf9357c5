/* Puts the cursor on a cell of a UI_FIELD_, counted from 0, whenever that field shows.
 * `style` is UI_BLINK, UI_UNDERLINE, both, or 0 to hide it. */
#define UI_BLINK 1
#define UI_UNDERLINE 2
void ui_place_cursor(ui_field field, uint8_t cell, uint8_t style);
