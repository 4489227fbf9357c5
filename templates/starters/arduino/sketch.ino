// After a change to lcd.yaml: lcdsmith build -o ui.h
#include <LiquidCrystal.h>
#define UI_IMPLEMENTATION
#include "ui.h"

LiquidCrystal lcd(12, 11, 5, 4, 3, 2);  // RS, E, D4 to D7

// The library has this only as an inline function in its .cpp, which does not link at -O2.
inline void LiquidCrystal::command(uint8_t value) { send(value, LOW); }

void ui_send(uint8_t is_data, uint8_t byte) {
  if (is_data) lcd.write(byte);
  else lcd.command(byte);
}

void setup() {
  lcd.begin(UI_COLUMNS, UI_ROWS);
  ui_begin();
  ui_show(UI_SCREEN_HOME);
}

void loop() {
  ui_set_seconds(millis() / 1000);
  ui_set_light(analogRead(A0));
  ui_flush();
}
