/* A message as ROM codes. It is in flash: on AVR and the ESP8266, print it as a
 * __FlashStringHelper or copy it. A number that is no language or message gives the first. */
const char *ui_message(uint8_t language, uint16_t message);

/* Copies a message into UI_COPY_SIZE bytes of RAM, and returns those. */
char *ui_copy_message(char *to, uint8_t language, uint16_t message);

/* Copies the eight rows that a slot must hold for a language. Returns 0 if it needs none there:
 *   for (slot = 0; slot < 8; slot++) if (ui_copy_slot(rows, language, slot)) lcd.createChar(slot, rows); */
uint8_t ui_copy_slot(uint8_t *rows, uint8_t language, uint8_t slot);
