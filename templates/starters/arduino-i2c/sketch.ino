// After a change to lcd.yaml: lcdsmith build -o ui.h
#define UI_IMPLEMENTATION
#include "ui.h"

void setup() {
  ui_begin();
  ui_show(UI_SCREEN_TIMER);
}

void loop() {
  uint32_t seconds = millis() / 1000;
  ui_set_time(seconds / 60 % 100 * 100 + seconds % 60);
  ui_flush_some(8);  // so that the rest of loop() never waits long
}
