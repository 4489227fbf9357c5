/* You supply these two. A write is one whole transfer to a 7-bit address, and has ended when it
 * returns. */
void ui_i2c_write(uint8_t address, const uint8_t *bytes, uint8_t count);
void ui_delay_us(uint16_t us); /* at least that long; never asked for more than 1000 */
