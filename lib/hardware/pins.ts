const DATA_PINS = ["d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7"] as const;

/** `e2` is the E line of a 40x4's lower half. */
export const PIN_NAMES = ["rs", "rw", "e", "e2", ...DATA_PINS, "backlight"] as const;

export type PinName = typeof PIN_NAMES[number];

/** The board's pin for each of the display's, as a sketch writes it: `12`, `A0`. */
export type Pins = Readonly<Partial<Record<PinName, string>>>;

/** From the lowest. */
export function dataPinNames(dataLines: 4 | 8): PinName[] {
  return DATA_PINS.slice(-dataLines);
}
