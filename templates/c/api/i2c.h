/* The most bytes of one transfer, besides its address. Define it first for another buffer size.
 * The waits hold at any clock up to $khz kHz. The $chip itself is specified to $rated_khz kHz. */
#ifndef UI_I2C_MAX_BYTES
#define UI_I2C_MAX_BYTES $max_bytes
#endif

/* Says that a transfer was not acknowledged. Nothing more is sent until the next flush, which
 * mends the display. */
void ui_i2c_failed(void);

#if IF_PLAIN_BACKLIGHT
/* Takes effect at the next flush. The backlight starts on. */
void ui_backlight(uint8_t on);
#endif
