#include <Arduino.h>

/* The port and the bit of each pin, on the boards whose pins are written directly. Define
 * UI_PORTABLE_PINS first to use digitalWrite() on those too. */
#if defined(UI_PORTABLE_PINS)
#elif defined(__AVR_ATmega328P__) || defined(__AVR_ATmega168__)
#if NUM_DIGITAL_PINS == 20 /* Uno, Nano, Pro Mini */
#define UI_RT_PORTS "DDDDDDDDBBBBBBCCCCCC"
#define UI_RT_BITS  "01234567012345012345"
#endif
#elif defined(__AVR_ATmega2560__) || defined(__AVR_ATmega1280__)
#if NUM_DIGITAL_PINS == 70 /* Mega */
#define UI_RT_PORTS "EEEEGEHHHHBBBBJJHHDDDDAAAAAAAACCCCCCCCDGGGLLLLLLLLBBBBFFFFFFFFKKKKKKKK"
#define UI_RT_BITS  "0145533456456710103210012345677654321072107654321032100123456701234567"
#endif
#elif defined(__AVR_ATmega32U4__) && !defined(ARDUINO_AVR_CIRCUITPLAY)
#if NUM_DIGITAL_PINS == 31 /* Leonardo, Micro */
#define UI_RT_PORTS "DDDDDCDEBBBBDCBBBBFFFFFFDDBBBDD"
#define UI_RT_BITS  "2310467645676731207654104745665"
#endif
#endif
