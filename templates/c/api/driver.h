/* You supply this, over a library that has initialised the display and does its own waits. */
void ui_send(uint8_t is_data, uint8_t byte);
