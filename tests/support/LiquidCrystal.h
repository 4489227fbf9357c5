// Debian does not package Arduino's LiquidCrystal. This has the calls that lcdsmith needs, and
// fails to link where the library does: see LiquidCrystal.cpp.
#include <Arduino.h>

class LiquidCrystal {
 public:
  LiquidCrystal(uint8_t rs, uint8_t e, uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7);
  void begin(uint8_t columns, uint8_t rows);
  void home();
  void scrollDisplayLeft();
  void command(uint8_t byte);
  virtual size_t write(uint8_t byte);

 private:
  void send(uint8_t byte, uint8_t rs);
  void nibble(uint8_t bits);
  const uint8_t pins[6];
};
