// The HD44780's commands that a frame needs. Those of its start are in the tables.
export const HOME = 0x02;
export const ENTRY_MODE_INCREMENT = 0x06;
export const DISPLAY_ON = 0x0c;
export const SET_CGRAM_ADDRESS = 0x40;
export const SET_DDRAM_ADDRESS = 0x80;
