/** An I2C port expander and the way that a board wires it. Pins are masks of the port byte. */
export interface ExpanderBoard {
  readonly name: string;
  readonly chip: "pcf8574" | "mcp23008" | "mcp23017";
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
  /** On a second port. `backlight` is then the blue one. Each pin is low while it is on, or down. */
  readonly shield?: {
    readonly red: number;
    readonly green: number;
    /** For each key of a menu. */
    readonly buttons: Readonly<Record<"up" | "down" | "select" | "back", number>>;
  };
}

/** What stands between an I2C bus and a display: an expander, or the controller's own interface. */
export type Backpack = ExpanderBoard | { name: string; chip: "i2c"; address: number };

interface I2cChip {
  /** The fastest clock in its datasheet. */
  readonly ratedKhz: number;
  /** The first and the last of each run of 7-bit addresses that it can have. */
  readonly addresses: readonly (readonly [number, number])[];
}

export const I2C_CHIPS: Readonly<Record<Backpack["chip"], I2cChip>> = {
  // The second run is the PCF8574A's.
  pcf8574: { ratedKhz: 100, addresses: [[0x20, 0x27], [0x38, 0x3f]] },
  mcp23008: { ratedKhz: 1700, addresses: [[0x20, 0x27]] },
  mcp23017: { ratedKhz: 1700, addresses: [[0x20, 0x27]] },
  i2c: { ratedKhz: 400, addresses: [[0x3e, 0x3e]] },
};

/**
 * How long the longest transfer may be. An MCP23008 needs a register and its value, the count is one
 * byte, and the usual size is that of the buffer in Arduino's Wire.
 */
export const TRANSFER_BYTES = { least: 2, most: 255, usual: 32 } as const;

export function canHaveAddress(chip: Backpack["chip"], address: number): boolean {
  return I2C_CHIPS[chip].addresses.some(([first, last]) => address >= first && address <= last);
}

const TIED = -1;

function board(
  name: string,
  chip: ExpanderBoard["chip"],
  [rs, rw, e]: [number, number, number],
  data: number[],
  backlight: number,
  lit: "high" | "low",
): [string, ExpanderBoard] {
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

/** Adafruit's RGB shield and plate. The display is on port B, with its data bits backwards. */
const RGB_SHIELD: ExpanderBoard = {
  ...board("mcp23017", "mcp23017", [7, 6, 5], [4, 3, 2, 1], 0, "low")[1],
  // Left is back. Right is select too.
  shield: { red: 0x40, green: 0x80, buttons: { up: 0x08, down: 0x04, select: 0x03, back: 0x10 } },
};

/** The pin maps are those of Bill Perry's hd44780 library. A chip's name is its usual board. */
export const BACKPACKS: Readonly<Record<string, Backpack>> = {
  pcf8574: BOARDS.common!,
  mcp23008: BOARDS.adafruit!,
  ...BOARDS,
  mcp23017: RGB_SHIELD,
  i2c: { name: "i2c", chip: "i2c", address: 0x3e },
};
