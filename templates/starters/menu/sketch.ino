// A menu on a rotary encoder, with its settings in the EEPROM. After a change: lcdsmith build -o ui.h
// For an Uno or a Nano: RS on pin 8, E on 9, D4 to D7 on 4 to 7, R/W to ground.
#include <avr/eeprom.h>
#define UI_IMPLEMENTATION
#include "ui.h"

// Each closes to ground.
const uint8_t ENCODER_A = 2, ENCODER_B = 3, KNOB = 10;

void ui_write_pins(uint8_t is_data, uint8_t bits) {
  bitWrite(PORTB, 0, is_data);
  PORTD = (PORTD & 0x0F) | bits << 4;
}
void ui_write_enable(uint8_t level) { bitWrite(PORTB, 1, level); }
void ui_delay_us(uint16_t us) { delayMicroseconds(us); }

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
  DDRB |= 0x03;
  DDRD |= 0xF0;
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
