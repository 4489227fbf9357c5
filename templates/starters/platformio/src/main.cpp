#include <Arduino.h>
#define UI_IMPLEMENTATION
#include "ui.h"

void setup() {
  ui_begin();
  ui_show(UI_SCREEN_PLAYING);
  ui_set_track("A title that is longer than the display");
}

void loop() {
  ui_flush();
  delay(400);
  ui_tick();
}
