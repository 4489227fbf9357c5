#include "LiquidCrystal.h"

LiquidCrystal::LiquidCrystal(uint8_t rs, uint8_t e, uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7)
    : pins{rs, e, d4, d5, d6, d7} {}

void LiquidCrystal::begin(uint8_t, uint8_t) {
  for (uint8_t pin : pins) pinMode(pin, OUTPUT);
  digitalWrite(pins[0], LOW);
  for (uint8_t n = 0; n < 4; n++) {
    delay(50);
    nibble(n < 3 ? 3 : 2);
  }
  command(0x28);
  command(0x0C);
  command(0x06);
  home();
}

void LiquidCrystal::home() {
  command(0x02);
  delay(3);
}

void LiquidCrystal::scrollDisplayLeft() { command(0x18); }

// Inline, as in the library. So other files can call it only if the compiler happens to keep a copy.
inline void LiquidCrystal::command(uint8_t byte) { send(byte, LOW); }

inline size_t LiquidCrystal::write(uint8_t byte) {
  send(byte, HIGH);
  return 1;
}

void LiquidCrystal::send(uint8_t byte, uint8_t rs) {
  digitalWrite(pins[0], rs);
  nibble(byte >> 4);
  nibble(byte);
}

void LiquidCrystal::nibble(uint8_t bits) {
  for (uint8_t n = 0; n < 4; n++) digitalWrite(pins[2 + n], bits >> n & 1);
  digitalWrite(pins[1], HIGH);
  digitalWrite(pins[1], LOW);
  delayMicroseconds(100);
}
