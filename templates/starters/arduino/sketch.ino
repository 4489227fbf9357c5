// After a change to lcd.yaml: lcdsmith build -o ui.h
#define UI_IMPLEMENTATION
#include "ui.h"

void setup() {
  ui_begin();
  ui_show(UI_SCREEN_HOME);
}

void loop() {
  ui_set_seconds(millis() / 1000);
  ui_set_light(analogRead(A0));
  ui_flush();
}
