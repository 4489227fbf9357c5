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
