// Shows each screen, and then a drying run. After a change: lcdsmith build -o ui.h
// For an Uno or a Nano: RS on pin 8, E on 9, D4 to D7 on 4 to 7, R/W to ground.
#define UI_IMPLEMENTATION
#include "ui.h"

// What follows each frame.
#ifndef PAUSE
#define PAUSE(ms) delay(ms)
#endif

static void connect() {
  DDRB |= 0x03;
  DDRD |= 0xF0;
}

void ui_write_pins(uint8_t is_data, uint8_t bits) {
  bitWrite(PORTB, 0, is_data);
  PORTD = (PORTD & 0x0F) | bits << 4;
}

void ui_write_enable(uint8_t level) { bitWrite(PORTB, 1, level); }

void ui_delay_us(uint16_t us) { delayMicroseconds(us); }

static void measure(uint8_t t) {
  ui_set_percent(t);
  ui_set_bar(t);
  ui_set_chamber(215 + 4 * t - t % 3);
  ui_set_exhaust(20 + t / 4);
}

void setup() {
  connect();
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
