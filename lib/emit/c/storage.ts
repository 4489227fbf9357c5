// Decides how a variable is kept in RAM, which holds each twice: as it is wanted and as it is shown.
import { digitsOf } from "../../fields/common/number_style.ts";
import type { ScaleStep } from "../../runtime/reading.ts";
import type { Tables } from "../../runtime/tables.ts";

export type NumberStorage =
  | { readonly kind: "integer"; readonly bits: 8 | 16 | 32 }
  /** Only bars show it, so its setter works out their steps. */
  | { readonly kind: "steps"; readonly scale: ScaleStep };

/** The least that the parts which read a number need. */
export function numberStorage(variable: number, { parts }: Tables): NumberStorage {
  const readers = parts.flatMap((part) =>
    "reading" in part && part.reading.variable === variable ? [part] : []
  );
  const [scale] = readers[0]?.reading.steps ?? [];
  if (scale) return { kind: "steps", scale };
  const digits = readers.map((part) => part.kind === "number" ? digitsOf(part.format) : 0);
  return { kind: "integer", bits: bitsForDigits(Math.max(0, ...digits)) };
}

/** The narrowest type whose largest value has more digits, and so stands for any that do not fit. */
export function bitsForDigits(digits: number): 8 | 16 | 32 {
  if (digits <= 2) return 8;
  return digits <= 4 ? 16 : 32;
}
