// Shows each screen, and then a drying run. After a change: lcdsmith build -o ui.h
#define UI_IMPLEMENTATION
#include "ui.h"

// What follows each frame.
#ifndef PAUSE
#define PAUSE(ms) delay(ms)
#endif

static void measure(uint8_t t) {
  ui_set_percent(t);
  ui_set_bar(t);
  ui_set_chamber(215 + 4 * t - t % 3);
  ui_set_exhaust(20 + t / 4);
}

void setup() {
  ui_begin();
  PAUSE(0);
  for (uint8_t step = 0; step <= UI_SCREENS + 100; step++) {
    ui_show(step < UI_SCREENS ? step : (uint8_t)UI_SCREEN_STATUS);
    measure(step > UI_SCREENS ? step - UI_SCREENS : 0);
    ui_flush();
    PAUSE(step < UI_SCREENS ? 1000 : 100);
  }
}

void loop() {}
