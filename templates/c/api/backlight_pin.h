/* The backlight starts on. */
void ui_backlight(uint8_t on);
