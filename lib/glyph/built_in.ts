import { FONTS } from "../../fonts/embedded.ts";
import type { FontEntry } from "./font_file.ts";

/** The drawings of `fonts/NAME.txt`, from the copy that `deno task embed` makes. */
export function builtInFont(name: string): FontEntry[] {
  return FONTS[name]!.map(([digits, ...labels]) => ({
    labels,
    rows: [...digits!].map((digit) => parseInt(digit, 32)),
  }));
}
