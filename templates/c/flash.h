#include <stdint.h>

#ifdef __GNUC__
#define UI_RT_UNUSED __attribute__((__unused__))
#define UI_RT_APART __attribute__((__noinline__)) /* where inlining costs time and flash on AVR */
#define UI_RT_INLINE inline __attribute__((__always_inline__)) /* where a call does */
#else
#define UI_RT_INLINE
#define UI_RT_UNUSED
#define UI_RT_APART
#endif

/* Tables stay in flash. Define both macros first if your chip needs other ones. */
#ifndef UI_FLASH
#if defined(__AVR_HAVE_ELPM__) && defined(__GNUC__)
/* pgm_read_byte() reaches 64 KiB, and the linker puts .progmem.gcc* ahead of all other PROGMEM.
 * A section for each table lets it drop the unused ones. */
#include <avr/pgmspace.h>
#define UI_RT_QUOTE(text) #text
#define UI_RT_SECTION(line) ".progmem.gcc_ui" UI_RT_QUOTE(line)
#define UI_FLASH __attribute__((__section__(UI_RT_SECTION(__LINE__))))
#define UI_READ_BYTE(address) pgm_read_byte(address)
#elif defined(__AVR__)
#include <avr/pgmspace.h>
#define UI_FLASH PROGMEM
#define UI_READ_BYTE(address) pgm_read_byte(address)
#elif defined(__XTENSA_CALL0_ABI__) && !defined(ESP_PLATFORM)
/* The ESP8266 keeps plain constants in RAM, and reads its flash only in aligned words. */
#define UI_FLASH __attribute__((__section__(".irom.text")))
#define UI_READ_BYTE(address) ui_rt_read_flash((uintptr_t)(address))
static inline UI_RT_UNUSED uint8_t ui_rt_read_flash(uintptr_t address) {
  uintptr_t offset = address & 3;
  uint32_t four_bytes = *(const volatile uint32_t *)(address - offset);
  return (uint8_t)(four_bytes >> 8 * offset);
}
#else
#define UI_FLASH
#define UI_READ_BYTE(address) (*(address))
#endif
#endif
