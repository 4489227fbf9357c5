// After a change to lcd.yaml: lcdsmith build -o ui.h
#include <Wire.h>
#define UI_IMPLEMENTATION
#include "ui.h"

void ui_i2c_write(uint8_t address, const uint8_t *bytes, uint8_t count) {
  Wire.beginTransmission(address);
  Wire.write(bytes, count);
  if (Wire.endTransmission() != 0) ui_i2c_failed();  // the next flush mends the display
}

void ui_delay_us(uint16_t us) { delayMicroseconds(us); }

void setup() {
  Wire.begin();
  ui_begin();
  ui_show(UI_SCREEN_TIMER);
}

void loop() {
  uint32_t seconds = millis() / 1000;
  ui_set_time(seconds / 60 % 100 * 100 + seconds % 60);
  ui_flush_some(8);  // so that the rest of loop() never waits long
}
