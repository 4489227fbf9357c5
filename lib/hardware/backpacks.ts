/** An I2C port expander and the way that a board wires it. Pins are masks of the port byte. */
export interface Backpack {
  readonly name: string;
  readonly chip: "pcf8574" | "mcp23008";
  /** The address that the board usually has. */
  readonly address: number;
  readonly rs: number;
  /** 0 if R/W is tied low. */
  readonly rw: number;
  readonly e: number;
  /** D4, D5, D6 and D7. */
  readonly data: readonly number[];
  readonly backlight: number;
  readonly backlightActiveLow: boolean;
}

/** The fastest I2C clock in each chip's datasheet. */
export const RATED_KHZ: Readonly<Record<Backpack["chip"], number>> = {
  pcf8574: 100,
  mcp23008: 1700,
};

/**
 * How long the longest transfer may be. An MCP23008 needs a register and its value, the count is one
 * byte, and the usual size is that of the buffer in Arduino's Wire.
 */
export const TRANSFER_BYTES = { least: 2, most: 255, usual: 32 } as const;

/** The 7-bit addresses that each chip can have; 0x38 and up are the PCF8574A's. */
export function canHaveAddress(chip: Backpack["chip"], address: number): boolean {
  return address >> 3 === 0x20 >> 3 || chip === "pcf8574" && address >> 3 === 0x38 >> 3;
}

const TIED = -1;

function board(
  name: string,
  chip: Backpack["chip"],
  [rs, rw, e]: [number, number, number],
  data: number[],
  backlight: number,
  lit: "high" | "low",
): [string, Backpack] {
  return [name, {
    name,
    chip,
    address: chip === "pcf8574" && rs === 0 ? 0x27 : 0x20,
    rs: 1 << rs,
    rw: rw === TIED ? 0 : 1 << rw,
    e: 1 << e,
    data: data.map((bit) => 1 << bit),
    backlight: 1 << backlight,
    backlightActiveLow: lit === "low",
  }];
}

const BOARDS = Object.fromEntries([
  board("common", "pcf8574", [0, 1, 2], [4, 5, 6, 7], 3, "high"),
  board("lcm1602", "pcf8574", [0, 1, 2], [4, 5, 6, 7], 3, "low"),
  board("mjkdz", "pcf8574", [6, 5, 4], [0, 1, 2, 3], 7, "low"),
  board("lcdxio", "pcf8574", [4, 5, 6], [0, 1, 2, 3], 7, "low"),
  board("adafruit", "mcp23008", [1, TIED, 2], [3, 4, 5, 6], 7, "high"),
  board("wide-hk", "mcp23008", [4, 5, 7], [0, 1, 2, 3], 6, "high"),
  board("jeelabs", "mcp23008", [4, TIED, 6], [0, 1, 2, 3], 7, "high"),
  board("elecfreaks", "mcp23008", [7, TIED, 6], [5, 4, 3, 2], 1, "high"),
  board("mlt", "mcp23008", [1, TIED, 3], [4, 5, 6, 7], 0, "high"),
]);

/** The pin maps are those of Bill Perry's hd44780 library. A chip's name is its usual board. */
export const BACKPACKS: Readonly<Record<string, Backpack>> = {
  pcf8574: BOARDS.common!,
  mcp23008: BOARDS.adafruit!,
  ...BOARDS,
};
