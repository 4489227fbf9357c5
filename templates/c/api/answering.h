/* Returns 0 if the display did not answer when it was last asked. */
uint8_t ui_is_answering(void);
