typedef int32_t ui_rt_number;
typedef uint32_t ui_rt_magnitude;

/* Divides by ten, and returns the remainder. */
static uint8_t ui_rt_take_digit(ui_rt_magnitude *rest) {
  uint8_t digit = (uint8_t)(*rest % 10);
  *rest /= 10;
  return digit;
}
