// Controllers of one family take the same start, the same waits and the same buses.

/** How long each kind of write can keep a display busy, in microseconds. */
export type BusyTimes = Readonly<Record<"command" | "data" | "clear", number>>;

/** What a display must be told of its glass and its supply, if its controller drives the glass. */
export interface Drive {
  /** 0 to 63. */
  readonly contrast: number;
  /** Of the voltage follower, 0 to 7. */
  readonly gain: number;
  readonly icons: boolean;
  readonly booster: boolean;
}

export interface Family {
  readonly name: "hd44780" | "st7032" | "aip31068" | "ws0010";
  /** It also outlasts a Clear that a restart has cut short. */
  readonly powerOnUs: number;
  /** At the slowest oscillator. */
  readonly busyUs: BusyTimes;
  readonly interfaces: readonly ("pins" | "i2c")[];
  /** The ROMs that it is made with, the usual one first. */
  readonly roms: readonly string[];
  /** The nibble whose repetition brings a 4-bit bus back into step. */
  readonly resync: "threes" | "zeros";
  /** The commands of its start that follow Function Set, which is given. */
  readonly start: (functionSet: number, drive: Drive) => number[];
  /** How long its supplies take to settle, before the display is cleared. */
  readonly settleUs?: number;
  /** The drive of its usual module, if it needs one. */
  readonly drive?: Omit<Drive, "booster">;
}

/** The booster doubles the supply, and the ST7032 takes no more than twice this. */
export const MOST_BOOSTED_VOLTS = 3.5;

export const CLEAR = 0x01;
export const HOME = 0x02;
export const DISPLAY_OFF = 0x08;

const HD44780_BUSY_US = { command: 56, data: 62, clear: 2200 };

function st7032Start(functionSet: number, { contrast, gain, icons, booster }: Drive): number[] {
  const secondTable = functionSet | 0x01;
  const biasAndOscillator = 0x14;
  const contrastLow = 0x70 | contrast & 0x0f;
  const power = 0x50 | (icons ? 0x08 : 0) | (booster ? 0x04 : 0) | contrast >> 4;
  const follower = 0x68 | gain;
  // Glyphs need the first table again.
  const drive = [secondTable, biasAndOscillator, contrastLow, power, follower, functionSet];
  return [...drive, DISPLAY_OFF, CLEAR];
}

const TEXT_MODE_AND_POWER_ON = 0x17;

export const FAMILIES: Readonly<Record<Family["name"], Family>> = {
  hd44780: {
    name: "hd44780",
    powerOnUs: 50_000,
    busyUs: HD44780_BUSY_US,
    interfaces: ["pins"],
    roms: ["a00", "a02", "0b", "cyrillic", "melt"],
    resync: "threes",
    start: () => [DISPLAY_OFF, CLEAR],
  },
  st7032: {
    name: "st7032",
    powerOnUs: 50_000,
    busyUs: { command: 29, data: 29, clear: 1200 },
    interfaces: ["i2c", "pins"],
    roms: ["0d"],
    resync: "threes",
    start: st7032Start,
    settleUs: 200_000,
    drive: { contrast: 35, gain: 4, icons: false },
  },
  aip31068: {
    name: "aip31068",
    powerOnUs: 50_000,
    busyUs: HD44780_BUSY_US,
    interfaces: ["i2c"],
    roms: ["a00", "cyrillic", "0b"],
    resync: "threes",
    start: () => [DISPLAY_OFF, CLEAR],
  },
  // Its datasheet gives 0 for all times but Clear's. Function Set picks its Japanese font table.
  ws0010: {
    name: "ws0010",
    powerOnUs: 500_000,
    busyUs: { ...HD44780_BUSY_US, clear: 6200 },
    interfaces: ["pins"],
    roms: ["a00"],
    resync: "zeros",
    start: () => [DISPLAY_OFF, TEXT_MODE_AND_POWER_ON, CLEAR, HOME],
  },
};
