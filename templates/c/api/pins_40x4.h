/* You supply these three. $rw the pins outputs before ui_begin(). */
void ui_write_pins(uint8_t is_data, uint8_t bits); /* RS, and $data_pins */
void ui_write_enable(uint8_t controller, uint8_t level); /* E1 for 0, E2 for 1 */
void ui_delay_us(uint16_t us); /* at least that long; never asked for more than 1000 */
