#include <stdint.h>

/* Tables stay in flash. Define both macros first if your chip needs other ones. */
#ifndef UI_FLASH
#ifdef __AVR__
#include <avr/pgmspace.h>
#define UI_FLASH PROGMEM
#define UI_READ_BYTE(address) pgm_read_byte(address)
#else
#define UI_FLASH
#define UI_READ_BYTE(address) (*(address))
#endif
#endif

#ifdef __GNUC__
#define UI_RT_UNUSED __attribute__((unused))
#define UI_RT_APART __attribute__((noinline)) /* where inlining costs time and flash on AVR */
#else
#define UI_RT_UNUSED
#define UI_RT_APART
#endif
