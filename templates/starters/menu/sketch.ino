// A menu on a rotary encoder, with its settings in the EEPROM. After a change: lcdsmith build -o ui.h
#include <avr/eeprom.h>
#define UI_IMPLEMENTATION
#include "ui.h"

// Each closes to ground.
const uint8_t ENCODER_A = 2, ENCODER_B = 3, KNOB = 10;

static void save() {
  uint8_t bytes[UI_SAVE_BYTES];
  ui_save(bytes);
  eeprom_update_block(bytes, 0, sizeof bytes);
}

static void restore() {
  uint8_t bytes[128]; // room for what another version may have saved
  eeprom_read_block(bytes, 0, sizeof bytes);
  ui_restore(bytes, sizeof bytes);
}

void setup() {
  pinMode(ENCODER_A, INPUT_PULLUP);
  pinMode(ENCODER_B, INPUT_PULLUP);
  pinMode(KNOB, INPUT_PULLUP);
  pinMode(LED_BUILTIN, OUTPUT);
  restore();
  ui_begin();
  ui_show(UI_SCREEN_STATUS);
}

void loop() {
  ui_turn(ui_encoder(digitalRead(ENCODER_A), digitalRead(ENCODER_B), millis()));
  switch (ui_press(ui_buttons(digitalRead(KNOB) ? 0 : UI_KEY_SELECT, millis()))) {
    case UI_EVENT_START: digitalWrite(LED_BUILTIN, HIGH); break;
    case UI_EVENT_SAVE: save(); break;
  }
  // A few bytes at a time, so that the encoder is read often enough.
  ui_flush_some(8);
}
