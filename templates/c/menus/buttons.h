/* The buttons must be still before a key counts. Up and down repeat while they are held. */
uint8_t ui_buttons(uint8_t held, uint16_t now_ms) {
  static uint8_t last_held, given, repeats;
  static uint16_t since_ms;
  uint16_t waited_ms, needed_ms = $debounce_ms;
  uint8_t key;
  held &= UI_KEY_UP | UI_KEY_DOWN | UI_KEY_SELECT | UI_KEY_BACK;
  if (held != last_held) {
    last_held = held;
    since_ms = now_ms;
    repeats = 0;
  }
  waited_ms = (uint16_t)(now_ms - since_ms);
  if (held != given) {
    if (waited_ms < needed_ms) return UI_KEY_NONE;
    /* Of several that went down together, one comes at each call. */
    given &= held;
    key = (uint8_t)(held & ~given);
    key = (uint8_t)(key & -key);
    given |= key;
    return key;
  }
  needed_ms = $repeat_ms;
  if (repeats == $slow_repeats) needed_ms = $fast_repeat_ms;
  if (!repeats) needed_ms = $hold_ms;
  if (!(held & $repeating) || (held & (held - 1)) || waited_ms < needed_ms) return UI_KEY_NONE;
  since_ms = now_ms;
  if (repeats < $slow_repeats) repeats++;
  return held;
}
