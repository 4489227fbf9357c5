/* Writes through the common PCF8574 backpack at 0x27, with the TWI hardware at 100 kHz. */
#include <avr/io.h>
#include <util/delay.h>

static void twi(uint8_t control) {
  TWCR = control | _BV(TWINT) | _BV(TWEN);
  while (!(control & _BV(TWSTO)) && !(TWCR & _BV(TWINT))) {}
}

static void port(uint8_t pins) {
  twi(_BV(TWSTA));
  TWDR = 0x27 << 1;
  twi(0);
  TWDR = pins | 0x08;
  twi(0);
  twi(_BV(TWSTO));
  _delay_ms(2);
}

static void nibble(uint8_t pins) {
  port(pins);
  port(pins | 0x04);
  port(pins);
}

static void send(uint8_t rs, uint8_t byte) {
  nibble((byte & 0xF0) | rs);
  nibble((uint8_t)(byte << 4) | rs);
}

int main(void) {
  const char *text = "Oven 180\337C";
  uint8_t step;
  TWBR = 72;
  _delay_ms(50);
  port(0xFB);
  for (step = 0; step < 4; step++) nibble(step < 3 ? 0x30 : 0x20);
  send(0, 0x28);
  send(0, 0x0C);
  send(0, 0x01);
  send(0, 0xC2);
  while (*text) send(1, (uint8_t)*text++);
  return 0;
}
