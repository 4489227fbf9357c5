static uint8_t ui_rt_shield_keys(uint8_t levels) {
  uint8_t keys = 0;
  $keys
  /* A shield that has lost its power reads as all down. */
  return keys == (UI_KEY_UP | UI_KEY_DOWN | UI_KEY_SELECT | UI_KEY_BACK) ? 0 : keys;
}

#if IF_ARDUINO
uint8_t ui_read_keys(void) {
  uint8_t port = $register;
  ui_i2c_write(UI_I2C_ADDRESS, &port, 1);
  if (UI_RT_HAS_FAILED || UI_WIRE.requestFrom((uint8_t)UI_I2C_ADDRESS, (uint8_t)1) != 1) return 0;
  return ui_rt_shield_keys((uint8_t)UI_WIRE.read());
}
#else
uint8_t ui_shield_keys(uint8_t levels) {
  return ui_rt_shield_keys(levels);
}
#endif
