#include <Arduino.h>
#include <Wire.h>

/* Define it first for another bus, such as Wire1. */
#ifndef UI_WIRE
#define UI_WIRE Wire
#endif

static void ui_i2c_write(uint8_t address, const uint8_t *bytes, uint8_t count) {
  size_t taken;
  UI_WIRE.beginTransmission(address);
  taken = UI_WIRE.write(bytes, count);
  if (UI_WIRE.endTransmission() != 0 || taken != count) ui_i2c_failed();
}

#define ui_delay_us delayMicroseconds

#ifndef UI_I2C_ADDRESS
/* The backpack's two factory addresses are tried, and no others: they may be other devices. */
static uint8_t ui_rt_found_address;
#define UI_I2C_ADDRESS ui_rt_found_address

static void ui_rt_find_address(void) {
  ui_rt_found_address = 0x27;
  UI_WIRE.beginTransmission(ui_rt_found_address);
  if (UI_WIRE.endTransmission() != 0) ui_rt_found_address = 0x3F;
}
#else
#define ui_rt_find_address() (void)0
#endif

/* A second begin() would put back the clock that the sketch has set. */
static void ui_rt_start_wire(void) {
  static uint8_t has_begun;
#if defined(TWCR) && defined(TWEN)
  if (TWCR & _BV(TWEN)) has_begun = 1;
#endif
  if (!has_begun) UI_WIRE.begin();
  has_begun = 1;
  ui_rt_find_address();
}
