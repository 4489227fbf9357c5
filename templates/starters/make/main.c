/* RS on PB0, E on PB1, D4 to D7 on PD4 to PD7, R/W to ground. */
#include <avr/io.h>
#include <util/delay_basic.h>
#define UI_IMPLEMENTATION
#include "ui.h"

void ui_write_pins(uint8_t is_data, uint8_t bits) {
  PORTB = (PORTB & ~_BV(PB0)) | is_data << PB0;
  PORTD = (PORTD & 0x0F) | bits << PD4;
}

void ui_write_enable(uint8_t level) { PORTB = (PORTB & ~_BV(PB1)) | level << PB1; }

/* Each round takes four cycles. */
void ui_delay_us(uint16_t us) { _delay_loop_2(us * ((F_CPU + 3999999) / 4000000)); }

int main(void) {
  DDRB |= _BV(PB0) | _BV(PB1);
  DDRD |= 0xF0;
  ui_begin();
  ui_show(UI_SCREEN_STATUS);
  for (;;) {
    ui_set_temp(-185);
    ui_set_door(UI_DOOR_SHUT);
    ui_flush();
  }
}
