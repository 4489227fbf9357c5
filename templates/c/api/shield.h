/* The UI_KEY_ bits of the shield's buttons that are down, for ui_buttons(). Left is back, and right
 * is select too. */
#if IF_ARDUINO
uint8_t ui_read_keys(void);
#else
uint8_t ui_shield_keys(uint8_t levels); /* read these from its register $register */
#endif
