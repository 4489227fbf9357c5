// Debian does not package Arduino's LiquidCrystal. This has the four calls that lcdsmith needs.
class LiquidCrystal {
  const uint8_t pins[6];

  void nibble(uint8_t bits) {
    for (uint8_t n = 0; n < 4; n++) digitalWrite(pins[2 + n], bits >> n & 1);
    digitalWrite(pins[1], HIGH);
    digitalWrite(pins[1], LOW);
    delayMicroseconds(100);
  }

  void send(uint8_t rs, uint8_t byte) {
    digitalWrite(pins[0], rs);
    nibble(byte >> 4);
    nibble(byte);
  }

 public:
  LiquidCrystal(uint8_t rs, uint8_t e, uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7)
      : pins{rs, e, d4, d5, d6, d7} {}

  void begin(uint8_t, uint8_t) {
    for (uint8_t pin : pins) pinMode(pin, OUTPUT);
    for (uint8_t n = 0; n < 4; n++) delay(50), nibble(n < 3 ? 3 : 2);
    command(0x28);
  }

  void command(uint8_t byte) { send(LOW, byte); }
  void write(uint8_t byte) { send(HIGH, byte); }
};
