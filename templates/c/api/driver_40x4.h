/* You supply this, over a library that has initialised the display and does its own waits.
 * `controller` is 0 for the upper two rows (E1) and 1 for the lower two (E2). */
void ui_send(uint8_t controller, uint8_t is_data, uint8_t byte);
