/* A plain 4-bit driver that polls the busy flag: RS on 12, E on 11, R/W on 10, D4-D7 on 4-7. */
#include <avr/io.h>
#include <util/delay.h>

#define RS _BV(PB4)
#define E _BV(PB3)
#define RW _BV(PB2)

static uint8_t pulse(void) {
  uint8_t lines;
  _delay_us(1);
  PORTB |= E;
  _delay_us(1);
  lines = PIND;
  PORTB &= (uint8_t)~E;
  _delay_us(1);
  return lines;
}

static void send(uint8_t control, uint8_t byte) {
#ifndef IMPATIENT
  uint8_t status;
  DDRD = PORTD = 0;
  PORTB = RW;
  do {
    status = pulse();
    pulse();
  } while (status & 0x80);
#endif
  PORTB = control;
  DDRD = 0xF0;
  PORTD = byte & 0xF0;
  pulse();
  PORTD = (uint8_t)(byte << 4);
  pulse();
}

int main(void) {
  const char *text = "Oven 180\337C";
  uint8_t step;
  DDRB = RS | E | RW;
  DDRD = 0xF0;
  _delay_ms(50);
  for (step = 0; step < 4; step++) {
    PORTD = step < 3 ? 0x30 : 0x20;
    pulse();
    _delay_ms(5);
  }
  send(0, 0x28);
  send(0, 0x0C);
  send(0, 0x01);
  send(0, 0xC2);
  while (*text) send(RS, (uint8_t)*text++);
  return 0;
}
