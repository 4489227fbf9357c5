/* One object, so that an offset finds a text; many literals, since C limits their length. */
static const struct {
  $members
} ui_rt_strings UI_FLASH = {
  $literals
};

#define UI_RT_AT(n) (n) & 255, (n) >> 8
static const uint8_t ui_rt_starts[][2 * UI_MESSAGES] UI_FLASH = {
  $starts
};
