/* And these two, for the busy flag. At 1, make the data pins inputs with pull-ups and then raise
 * R/W. At 0, lower R/W and then make them outputs. */
void ui_write_rw(uint8_t level);
uint8_t ui_read_d7(void);
