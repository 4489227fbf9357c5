// What each family of controllers does otherwise than the HD44780, from their datasheets.
import type { Family } from "../../hardware/families.ts";
import type { FindingKind } from "./finding_kinds.ts";

/** By name. One that was never set is 0, unless the dialect says otherwise. */
export type Settings = Record<string, number>;

/** A command that an HD44780 does not have, or has fewer bits of. */
export interface ExtraCommand {
  readonly mask: number;
  readonly value: number;
  /** It is only in this instruction table. */
  readonly table?: number;
  /** The bits of the command that go into each setting. */
  readonly sets: Readonly<Record<string, number>>;
  /** For a listing. Without one, it also does what it does on an HD44780. */
  readonly name?: string;
  /** Data after it goes to a memory that is not emulated. */
  readonly divertsData?: boolean;
}

/** What is known when settings are checked. */
export interface Situation {
  readonly settings: Readonly<Settings>;
  readonly command?: number;
  readonly previousCommand?: number;
  /** Undefined unless the user has said. */
  readonly volts?: number;
}

export interface SettingCheck {
  readonly kind: FindingKind;
  /** After each command, or once at the end if the display is on. */
  readonly when: "command" | "end";
  readonly fails: (situation: Situation) => boolean;
}

export interface Dialect {
  readonly commands: readonly ExtraCommand[];
  readonly atPowerOn: Readonly<Settings>;
  readonly checks: readonly SettingCheck[];
  /** So many of this nibble in a row bring a 4-bit bus back into step. */
  readonly reset: { readonly nibble: number; readonly pulses: number };
  /** Those leave it waiting for the low half of a byte. */
  readonly resetStartsByte?: boolean;
}

const HD44780: Dialect = {
  commands: [],
  atPowerOn: {},
  checks: [],
  reset: { nibble: 3, pulses: 3 },
};
const FUNCTION_SET = { mask: 0xe0, value: 0x20 };
const MOST_BOOSTED_VOLTS = 3.5;

function inSecondTable(value: number, name: string, sets: ExtraCommand["sets"]): ExtraCommand {
  return { mask: 0xf0, value, table: 1, name, sets };
}

const ST7032: Dialect = {
  ...HD44780,
  commands: [
    { ...FUNCTION_SET, sets: { table: 0x01 } },
    inSecondTable(0x10, "Bias and oscillator", { bias: 0x08, oscillator: 0x07 }),
    { ...inSecondTable(0x40, "Set icon address", { iconAddress: 0x0f }), divertsData: true },
    inSecondTable(0x50, "Power", { icons: 0x08, booster: 0x04, contrastHigh: 0x03 }),
    inSecondTable(0x60, "Follower", { follower: 0x08, gain: 0x07 }),
    inSecondTable(0x70, "Contrast", { contrastLow: 0x0f }),
  ],
  atPowerOn: { contrastHigh: 2, oscillator: 4, gain: 2 },
  checks: [{
    kind: "boosterOverVoltage",
    when: "command",
    fails: ({ settings, command = 0, volts = 0 }) =>
      command >> 4 === 5 && settings.table === 1 && settings.booster === 1 &&
      volts > MOST_BOOSTED_VOLTS,
  }, {
    kind: "noFollower",
    when: "end",
    fails: ({ settings }) => !settings.follower,
  }, {
    kind: "noBooster",
    when: "end",
    fails: ({ settings, volts = Infinity }) => !settings.booster && volts <= MOST_BOOSTED_VOLTS,
  }],
};

const AIP31068: Dialect = {
  ...HD44780,
  checks: [{
    kind: "secondTable",
    when: "command",
    // Function Set with IS, and then the bias.
    fails: ({ command = 0, previousCommand = 0 }) =>
      (previousCommand & 0xe1) === 0x21 && command >> 4 === 1,
  }],
};

const WS0010: Dialect = {
  commands: [
    { ...FUNCTION_SET, sets: { fontTable: 0x03 } },
    { mask: 0xf3, value: 0x13, name: "Mode and power", sets: { graphics: 0x08, power: 0x04 } },
  ],
  atPowerOn: { power: 1 },
  checks: [
    { kind: "oddHome", when: "command", fails: ({ command }) => command === 0x03 },
    {
      kind: "noText",
      when: "end",
      fails: ({ settings }) => settings.graphics === 1 || !settings.power,
    },
    { kind: "otherFontTable", when: "end", fails: ({ settings }) => Boolean(settings.fontTable) },
  ],
  reset: { nibble: 0, pulses: 5 },
  resetStartsByte: true,
};

export const DIALECTS: Readonly<Record<Family["name"], Dialect>> = {
  hd44780: HD44780,
  st7032: ST7032,
  aip31068: AIP31068,
  ws0010: WS0010,
};

/** What a command puts into each of its settings. */
export function settingsIn({ sets }: ExtraCommand, byte: number): Settings {
  const lowestBitOf = (mask: number): number => mask & -mask;
  return Object.fromEntries(
    Object.entries(sets).map(([name, mask]) => [name, (byte & mask) / lowestBitOf(mask)]),
  );
}
