/* Writes the values of all fields that a menu edits into UI_SAVE_BYTES of RAM. */
#define UI_SAVE_BYTES $size
void ui_save(uint8_t *bytes);

/* Takes what ui_save() wrote, in this or another version of the project. It says how many of the
 * values were there; the others stay as they are. `count` may be more than was saved. */
enum { UI_RESTORED_NONE, UI_RESTORED_SOME, UI_RESTORED_ALL };
uint8_t ui_restore(const uint8_t *bytes, uint16_t count);
