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
  readonly controller: string;
  readonly rom: string;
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
};
