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
  /** In a 4-bit initialisation only: send just the high four bits, with one pulse of E. */
  readonly nibble?: boolean;
}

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

export type Waits = Readonly<Record<"command" | "data" | "clear" | "firstReset" | "reset", number>>;
