/* Define it first for another address. It may be a variable. */
#ifndef UI_I2C_ADDRESS
#define UI_I2C_ADDRESS $address
#endif

/* The most bytes of one transfer, besides its address. Define it first for another buffer size. */
#ifndef UI_I2C_MAX_BYTES
#define UI_I2C_MAX_BYTES $max_bytes
#endif

/* You supply these two. A write is one whole transfer to a 7-bit address, and has ended when it
 * returns. The waits hold at any clock up to $khz kHz. The $chip itself is specified to
 * $rated_khz kHz. */
void ui_i2c_write(uint8_t address, const uint8_t *bytes, uint8_t count);
void ui_delay_us(uint16_t us); /* at least that long; never asked for more than 1000 */

/* Call it, from ui_i2c_write() or later, if a transfer was not acknowledged. Nothing more is sent
 * until the next flush, which starts the display again and redraws it. */
void ui_i2c_failed(void);

/* Takes effect at the next flush. The backlight starts on. */
void ui_backlight(uint8_t on);
