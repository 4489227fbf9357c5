// The HD44780's commands, and the bits of their arguments.
export const CLEAR = 0x01;
export const HOME = 0x02;
export const ENTRY_MODE_INCREMENT = 0x06;
export const DISPLAY_OFF = 0x08;
export const DISPLAY_ON = 0x0c;
export const FUNCTION_SET_4_BIT = 0x20;
export const FUNCTION_SET_8_BIT = 0x30;
export const TWO_LINES = 0x08;
export const SET_CGRAM_ADDRESS = 0x40;
export const SET_DDRAM_ADDRESS = 0x80;
