/** What a backpack's circuit does to port pins that the chip does not drive. Each is a mask. */
export interface PortLoad {
  /** High even with no pull-up in the chip. */
  readonly pulledUp: number;
  /** Low in spite of a pull-up in the chip. */
  readonly pulledDown: number;
}

/** An I2C port expander of eight pins. `drivenLow` is the pins that the display holds low. */
export interface ExpanderChip {
  /** The levels of its pins while the display drives none. */
  readonly levels: number;
  /** Whether it needs `sense` after each change, because it watches its inputs. */
  readonly watchesInputs: boolean;
  /** If it has registers. */
  readonly ports?: readonly { readonly sinks: number; pressed: number }[];
  /** The host has addressed it for writing. */
  startWrite(): void;
  write(byte: number): void;
  read(drivenLow: number): number;
  sense(drivenLow: number): void;
}
