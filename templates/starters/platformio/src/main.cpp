#include <Arduino.h>
#define UI_IMPLEMENTATION
#include "ui.h"

const uint8_t RS = 12, ENABLE = 11, DATA[] = {5, 4, 3, 2};

void ui_write_pins(uint8_t is_data, uint8_t bits) {
  digitalWrite(RS, is_data);
  for (uint8_t n = 0; n < 4; n++) digitalWrite(DATA[n], bitRead(bits, n));
}

void ui_write_enable(uint8_t level) { digitalWrite(ENABLE, level); }

void ui_delay_us(uint16_t us) { delayMicroseconds(us); }

void setup() {
  pinMode(RS, OUTPUT);
  pinMode(ENABLE, OUTPUT);
  for (uint8_t pin : DATA) pinMode(pin, OUTPUT);
  ui_begin();
  ui_show(UI_SCREEN_PLAYING);
  ui_set_track("A title that is longer than the display");
}

void loop() {
  ui_flush();
  delay(400);
  ui_tick();
}
