/* These take effect at the next flush. The backlight starts on, and white. Levels go to 255. */
void ui_backlight(uint8_t on);
void ui_backlight_rgb(uint8_t red, uint8_t green, uint8_t blue);
