#ifdef UI_RT_PORTS
/* With constant pins, each of these is one or two instructions. */
enum { UI_RT_PIN_REGISTER, UI_RT_DIRECTION_REGISTER, UI_RT_PORT_REGISTER };

/* Ports A to G follow each other, and so do H and J to L. */
static UI_RT_INLINE uint16_t ui_rt_registers_of(uint8_t pin) {
  char port = UI_RT_PORTS[pin];
  if (port < 'H') return (uint16_t)(0x20 + 3 * (port - 'A'));
  return (uint16_t)(port == 'H' ? 0x100 : 0x103 + 3 * (port - 'J'));
}

#define UI_RT_MASK_OF(pin) (uint8_t)(1 << (UI_RT_BITS[pin] - '0'))

/* No interrupt can split sbi and cbi, but those reach only the low ports. */
static UI_RT_INLINE void ui_rt_write_bit(uint8_t pin, uint8_t which, uint8_t level) {
  volatile uint8_t *bits = &_SFR_MEM8(ui_rt_registers_of(pin) + which);
  uint8_t status = 0, is_guarded = 1;
#ifdef __OPTIMIZE__
  is_guarded = ui_rt_registers_of(pin) >= 0x40;
#endif
  if (is_guarded) {
    status = SREG;
    cli();
  }
  if (level) *bits |= UI_RT_MASK_OF(pin);
  else *bits &= (uint8_t)~UI_RT_MASK_OF(pin);
  if (is_guarded) SREG = status;
}

#define ui_rt_write_pin(pin, level) ui_rt_write_bit(pin, UI_RT_PORT_REGISTER, level)
#define ui_rt_read_pin(pin) (_SFR_MEM8(ui_rt_registers_of(pin)) & UI_RT_MASK_OF(pin))
#define ui_rt_drive_pin(pin) ui_rt_write_bit(pin, UI_RT_DIRECTION_REGISTER, 1)
/* An input that is written high has a pull-up. */
#define ui_rt_release_pin(pin) (ui_rt_write_bit(pin, UI_RT_DIRECTION_REGISTER, 0), ui_rt_write_pin(pin, 1))
/* While E is low a line may do as it likes, and this is shorter than a branch. */
#define ui_rt_write_line(pin, mask, lines) \
  ui_rt_write_pin(pin, 0); \
  if ((lines) & (mask)) ui_rt_write_pin(pin, 1)
#define ui_rt_note_lines(lines) (void)0
#define ui_rt_prepare_lines(lines) (void)0
#define ui_rt_start_flush() (void)0

#define UI_RT_CLOCKS_IN(ns) ((F_CPU / 10000 * (ns) + 99999) / 100000)
#define ui_delay_us(us) __builtin_avr_delay_cycles((F_CPU / 1000 * (us) + 999) / 1000)
#define ui_rt_pause_at_high() __builtin_avr_delay_cycles(UI_RT_CLOCKS_IN(500))
/* Between two pulses of a write, the pins take long enough. */
#define ui_rt_pause_at_low() (void)0
#define ui_rt_pause_between_reads() __builtin_avr_delay_cycles(UI_RT_CLOCKS_IN(700))
#define ui_rt_pause_after_byte ui_delay_us

#ifdef __cplusplus
$checks
#endif
#else
/* digitalWrite() is slow, so a data line is written only if it changes. Other code may share those
 * lines between flushes. */
static uint8_t ui_rt_lines, ui_rt_lines_are_known;

#define ui_rt_write_pin(pin, level) digitalWrite(pin, (level) ? HIGH : LOW)
#define ui_rt_read_pin(pin) (digitalRead(pin) == HIGH)
#define ui_rt_drive_pin(pin) pinMode(pin, OUTPUT)
#define ui_rt_release_pin(pin) (ui_rt_lines_are_known = 0, pinMode(pin, INPUT_PULLUP))
#define ui_rt_write_line(pin, mask, lines) \
  if (!ui_rt_lines_are_known || (((lines) ^ ui_rt_lines) & (mask))) ui_rt_write_pin(pin, (lines) & (mask))
#define ui_rt_note_lines(lines) (ui_rt_lines = (lines), ui_rt_lines_are_known = 1)
#define ui_rt_start_flush() (ui_rt_lines_are_known = 0)
#define ui_rt_prepare_lines ui_rt_write_lines /* while the display is still busy */

#define ui_delay_us delayMicroseconds
#define ui_rt_pause_at_high() delayMicroseconds(1)
#define ui_rt_pause_at_low() delayMicroseconds(1)
#define ui_rt_pause_between_reads() (void)0
#define ui_rt_pause_after_byte(us) delayMicroseconds((us) + 3)
#endif
