void ui_tick(void) {
  $calls
}
