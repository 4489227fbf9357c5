import { FAMILIES, type Family } from "./families.ts";

/** The least times of a bus cycle, in nanoseconds. */
export interface BusTiming {
  readonly eCycle: number;
  readonly eHigh: number;
  readonly eHighRead: number;
  /** 0 where the datasheet sets no limit. */
  readonly eLow: number;
  /** RS and R/W, before E rises and after it falls. */
  readonly rsSetup: number;
  readonly rsHold: number;
  /** The data lines, before and after E falls. */
  readonly dataSetup: number;
  readonly dataHold: number;
}

/** A controller chip. Execution times are in nanoseconds at the nominal oscillator. */
export interface ControllerProfile {
  readonly name: string;
  readonly family: Family;
  /** Undefined if its times do not depend on one. */
  readonly oscillatorKhz?: { readonly slowest: number; readonly nominal: number };
  /** The least time from power-on to the first write. It does not depend on the oscillator. */
  readonly powerOnNs: number;
  readonly clearNs: number;
  readonly homeNs: number;
  readonly instructionNs: number;
  readonly dataNs: number;
  /** How long after the busy flag drops the address counter moves. */
  readonly addressUpdateNs: number;
  /** How long after the busy flag drops the next falling edge of E must wait. */
  readonly afterBusyNs: number;
  readonly bus: Readonly<Record<3 | 5, BusTiming>>;
}

/** How long the power-on reset keeps the controller busy. */
export const RESET_NS = 10_000_000;

export const OSCILLATOR_KHZ = { slowest: 190, nominal: 270, fastest: 350 } as const;

function timing(
  eCycle: number,
  eHigh: number,
  rsSetup: number,
  rsHold: number,
  dataSetup: number,
  more: Partial<BusTiming> = {},
): BusTiming {
  const common = { eHighRead: eHigh, eLow: 0, dataHold: 10 };
  return { eCycle, eHigh, rsSetup, rsHold, dataSetup, ...common, ...more };
}

/** Half a clock at 270 kHz, which the DEM 16217 and C204 sheets ask for after a busy check. */
const HALF_CLOCK_NS = 1852;

const HD44780_LIKE = { family: FAMILIES.hd44780, oscillatorKhz: OSCILLATOR_KHZ };
const HD44780U_BUS = { 5: timing(500, 230, 40, 10, 80), 3: timing(1000, 450, 60, 20, 195) };
/** For chips whose own figures of this kind were not at hand. */
const UNCONFIRMED = { addressUpdateNs: 0, afterBusyNs: 0, bus: HD44780U_BUS };

export const CONTROLLERS: Readonly<Record<string, ControllerProfile>> = {
  hd44780u: {
    ...HD44780_LIKE,
    name: "hd44780u",
    powerOnNs: RESET_NS,
    clearNs: 1_520_000,
    homeNs: 1_520_000,
    instructionNs: 37_000,
    dataNs: 37_000,
    addressUpdateNs: 4_000,
    afterBusyNs: 0,
    bus: HD44780U_BUS,
  },
  splc780d1: {
    ...HD44780_LIKE,
    name: "splc780d1",
    powerOnNs: RESET_NS,
    clearNs: 1_520_000,
    homeNs: 1_520_000,
    instructionNs: 38_000,
    dataNs: 38_000,
    addressUpdateNs: 0,
    afterBusyNs: 0,
    bus: {
      5: timing(400, 150, 30, 10, 40, { eLow: 150 }),
      3: timing(1000, 450, 60, 20, 195, { eLow: 450 }),
    },
  },
  ks0070b: {
    ...HD44780_LIKE,
    name: "ks0070b",
    powerOnNs: RESET_NS,
    clearNs: 1_530_000,
    homeNs: 1_530_000,
    instructionNs: 39_000,
    dataNs: 43_000,
    addressUpdateNs: 0,
    afterBusyNs: HALF_CLOCK_NS,
    bus: {
      5: timing(500, 220, 40, 10, 60, { eLow: 220 }),
      3: timing(1400, 400, 60, 20, 140, { eLow: 400, eHighRead: 450 }),
    },
  },
  st7066u: {
    ...HD44780_LIKE,
    name: "st7066u",
    powerOnNs: 40_000_000,
    clearNs: 1_520_000,
    homeNs: 1_520_000,
    instructionNs: 37_000,
    dataNs: 37_000,
    addressUpdateNs: 0,
    afterBusyNs: HALF_CLOCK_NS,
    // No datasheet at hand confirms the 3 V figures.
    bus: { 5: timing(1200, 140, 0, 10, 40), 3: timing(1200, 460, 0, 10, 80, { eHighRead: 480 }) },
  },
  st7032: {
    ...UNCONFIRMED,
    name: "st7032",
    family: FAMILIES.st7032,
    oscillatorKhz: { slowest: 350, nominal: 380 },
    powerOnNs: 40_000_000,
    clearNs: 1_080_000,
    homeNs: 1_080_000,
    instructionNs: 26_300,
    dataNs: 26_300,
  },
  aip31068: {
    ...UNCONFIRMED,
    name: "aip31068",
    family: FAMILIES.aip31068,
    oscillatorKhz: OSCILLATOR_KHZ,
    powerOnNs: 30_000_000,
    clearNs: 1_530_000,
    homeNs: 1_530_000,
    instructionNs: 39_000,
    dataNs: 43_000,
  },
  ws0010: {
    ...UNCONFIRMED,
    name: "ws0010",
    family: FAMILIES.ws0010,
    powerOnNs: 500_000_000,
    clearNs: 6_200_000,
    homeNs: 0,
    instructionNs: 0,
    dataNs: 0,
  },
};
