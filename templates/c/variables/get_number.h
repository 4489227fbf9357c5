int32_t ui_get_$name(void) {
  return $value;
}
