/* A 4-bit driver with timed waits, for a clock of F_CPU: RS on 12, E on 11, D4-D7 on 4-7.
   SET_UP runs first. With LOW_FUSE, the image also has fuses, lock bits and a signature. */
#include <avr/eeprom.h>
#include <avr/io.h>
#include <avr/power.h>
#include <util/delay.h>

#ifdef LOW_FUSE
#include <avr/signature.h>
FUSES = {LOW_FUSE, HFUSE_DEFAULT, EFUSE_DEFAULT};
LOCKBITS = LB_MODE_1;
#endif

static uint8_t text[] EEMEM = "Saved";

static void nibble(uint8_t bits) {
  PORTD = bits & 0xF0;
  PORTB |= _BV(PB3);
  _delay_us(1);
  PORTB &= (uint8_t)~_BV(PB3);
}

static void send(uint8_t rs, uint8_t byte) {
  PORTB = rs ? _BV(PB4) : 0;
  nibble(byte);
  nibble((uint8_t)(byte << 4));
  _delay_us(62);
}

int main(void) {
  uint8_t step;
  SET_UP;
  DDRB = _BV(PB4) | _BV(PB3);
  DDRD = 0xF0;
  _delay_ms(50);
  for (step = 0; step < 4; step++) {
    nibble(step < 3 ? 0x30 : 0x20);
    _delay_ms(5);
  }
  send(0, 0x28);
  send(0, 0x0C);
  for (step = 0; step < 5; step++) send(1, eeprom_read_byte(text + step));
  return 0;
}
