/** A display module, from its datasheet. */
export interface Module {
  readonly name: string;
  readonly size: string;
  readonly controller: string;
  readonly rom: string;
}

export const MODULES: Readonly<Record<string, Module>> = {
  // Its sheet names no controller. It prints the KS0070B's execution times, the slowest of all.
  "generic-2004": { name: "generic-2004", size: "20x4", controller: "ks0070b", rom: "a00" },
  lc2041: { name: "lc2041", size: "20x4", controller: "splc780d1", rom: "a00" },
  dem16217: { name: "dem16217", size: "16x2", controller: "ks0070b", rom: "a00" },
  c204: { name: "c204", size: "20x4", controller: "st7066u", rom: "a00" },
};
