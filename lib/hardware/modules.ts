import { type BacklightChip, BACKLIGHTS, PCA9633_AT_0X60 } from "./backlights.ts";
import type { Drive } from "./families.ts";
import type { LowCodes } from "./rom.ts";

/** Across and down. */
export interface DotSizes {
  readonly dotMm: readonly [number, number];
  readonly dotPitchMm: readonly [number, number];
  readonly cellPitchMm: readonly [number, number];
}

/** A display module, from its datasheet. */
export interface Module {
  readonly name: string;
  readonly size: string;
  readonly controller?: string;
  readonly rom: string;
  readonly lowCodes?: LowCodes;
  /** If it has only one. */
  readonly bus?: string;
  readonly backlight?: BacklightChip;
  /** If it takes only one supply. */
  readonly volts?: number;
  readonly drive?: Partial<Drive>;
  /** The name of its colours. */
  readonly look: string;
  readonly dots: DotSizes;
}

export const USUAL_DOTS: DotSizes = {
  dotMm: [0.55, 0.55],
  dotPitchMm: [0.6, 0.6],
  cellPitchMm: [3.55, 5.35],
};

const BLUE_20X4 = { size: "20x4", rom: "a00", look: "blue", dots: USUAL_DOTS };

// The sizes of these modules' dots were not at hand.
const USUAL_16X2 = { size: "16x2", rom: "a00", look: "grey", dots: USUAL_DOTS };
const AIP31068 = { ...USUAL_16X2, controller: "aip31068", bus: "i2c" };
const ST7032 = { ...USUAL_16X2, controller: "st7032", rom: "0d", bus: "i2c" };
const OLED = { ...USUAL_16X2, controller: "ws0010", look: "oled" };

export const MODULES: Readonly<Record<string, Module>> = {
  // Its sheet names no controller. It prints the KS0070B's execution times, the slowest of all.
  "generic-2004": { ...BLUE_20X4, name: "generic-2004", controller: "ks0070b" },
  lc2041: { ...BLUE_20X4, name: "lc2041", controller: "splc780d1" },
  dem16217: {
    name: "dem16217",
    size: "16x2",
    controller: "ks0070b",
    rom: "a00",
    look: "red",
    dots: { dotMm: [0.55, 0.65], dotPitchMm: [0.6, 0.7], cellPitchMm: [3.55, 5.95] },
  },
  c204: { ...BLUE_20X4, name: "c204", controller: "st7066u", look: "grey" },
  "grove-lcd": { ...AIP31068, name: "grove-lcd", look: "blue" },
  "grove-rgb": { ...AIP31068, name: "grove-rgb", backlight: BACKLIGHTS.pca9633 },
  "grove-rgb-v5": { ...AIP31068, name: "grove-rgb-v5", backlight: BACKLIGHTS.sgm31323 },
  dfr0464: { ...AIP31068, name: "dfr0464", backlight: PCA9633_AT_0X60 },
  "waveshare-rgb": { ...AIP31068, name: "waveshare-rgb", backlight: PCA9633_AT_0X60 },
  aqm1602: { ...ST7032, name: "aqm1602" },
  aqm0802: {
    ...ST7032,
    name: "aqm0802",
    size: "8x2",
    lowCodes: { slots: 6, firstSymbol: 6 },
    volts: 3.3,
    drive: { contrast: 32 },
  },
  "nhd-c0216ciz": {
    ...ST7032,
    name: "nhd-c0216ciz",
    // Its slots are unconfirmed, so this counts on no more than all kinds with slots have.
    lowCodes: { slots: 6, firstSymbol: 0x10 },
    volts: 3.3,
    drive: { contrast: 40, gain: 5, icons: true },
  },
  weh001602: { ...OLED, name: "weh001602" },
  weh002004: { ...OLED, name: "weh002004", size: "20x4" },
  "adafruit-rgb-shield": { ...USUAL_16X2, name: "adafruit-rgb-shield", bus: "mcp23017" },
};
