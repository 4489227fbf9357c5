/** One write to the display. */
export interface Instruction {
  /** 0 for a command, 1 for data. */
  readonly rs: 0 | 1;
  /** What goes on the data lines. */
  readonly byte: number;
  /** How long to wait afterwards, in microseconds. */
  readonly waitUs: number;
  /** On a 40x4 only: 0 for the upper controller, 1 for the lower. */
  readonly controller?: number;
}

export const CLEAR = 0x01;
export const HOME = 0x02;
export const ENTRY_MODE_INCREMENT = 0x06;
export const DISPLAY_OFF = 0x08;
export const DISPLAY_ON = 0x0c;
export const FUNCTION_SET_8_BIT = 0x30;
export const TWO_LINES = 0x08;
export const SET_CGRAM_ADDRESS = 0x40;
export const SET_DDRAM_ADDRESS = 0x80;

/** They cover every controller at its slowest oscillator, 190 kHz. */
export const WAIT_US = {
  command: 56,
  data: 62,
  clear: 2200,
  firstReset: 4100,
  reset: 100,
} as const;
