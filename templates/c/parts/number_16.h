typedef int16_t ui_rt_number;
typedef uint16_t ui_rt_magnitude;

/* Divides by ten, and returns the remainder. With no divider, this is the smallest and the fastest. */
static uint8_t ui_rt_take_digit(ui_rt_magnitude *rest) {
  uint16_t left = *rest, tenth = 0;
  uint8_t digit;
  for (; left >= 100; tenth = (uint16_t)(tenth + 10)) left = (uint16_t)(left - 100);
  for (digit = (uint8_t)left; digit >= 10; tenth++) digit = (uint8_t)(digit - 10);
  *rest = tenth;
  return digit;
}
