import anyAscii from "any-ascii";
import { pick } from "../base/options.ts";
import { type Charset, isInRom } from "./charset.ts";

/** In the order in which they are tried. */
export const STEPS = ["similar", "uppercase", "transliterate"] as const;
export type Step = typeof STEPS[number];

export function stepsNamed(names: readonly string[]): Step[] {
  const known = Object.fromEntries([...STEPS, "none"].map((step) => [step, step]));
  const named = names.map((name) => pick("fallback", known, name));
  return STEPS.filter((step) => named.includes(step));
}

/** Each word is a character, and then those of nearly its shape, the nearest first. */
const SHAPES =
  `ßβ βß º° ˚° °º ×x •· ∙· ‘' ‚, ′' ´' “" ”" „" ″" «" »" ‹< ›> —- ―- ‐- ıi İI şș șş ţț țţ
  б6 вB гr з3 З3 иu кk мM нH пπn тT УY Ч4 ьb Ьb αa γy ηn Θθ ιi κk νv ρp ςc τt υu χx ωw ►▶> ▶►> ◄◀< ◀◄<`;

const SIMILAR = new Map<string, readonly string[]>([
  ...SHAPES.split(/\s+/).map(([char, ...others]) => [char!, others] as const),
  ["…", ["..."]],
  ...[..."\u2007\u2009\u200A\u202F"].map((space) => [space, [" "]] as const),
]);

export interface Replacement {
  readonly step: Step;
  readonly text: string;
}

/** What the first of `steps` that can would show in place of `char`, with no slot. */
export function replacementOf(
  char: string,
  steps: readonly Step[],
  charset: Charset,
): Replacement | undefined {
  const needsNoSlot = (text: string): boolean =>
    [...text].every((part) => charset.char(part)?.every(isInRom));
  for (const step of steps) {
    const text = candidatesOf(char, step).find(needsNoSlot);
    if (text !== undefined) return { step, text };
  }
}

function candidatesOf(char: string, step: Step): readonly string[] {
  if (step === "similar") return SIMILAR.get(char) ?? [];
  if (step === "transliterate") return transliterations(char);
  // Capitals are for whole messages.
  return [];
}

function transliterations(char: string): string[] {
  if (/[\p{Cc}\uFFFD]/u.test(char)) return [];
  // Only a mark or an invisible character may come to nothing.
  if (/^[\p{M}\p{Cf}]/u.test(char)) return [""];
  const withoutAccents = char.normalize("NFD").replace(/\p{M}/gu, "");
  return [withoutAccents, anyAscii(char)].filter((text) => text !== "" && text !== char);
}

export function capitalOf(char: string, language = ""): string {
  // The micro sign's capital would read as "mega".
  if (char === "µ") return char;
  if (char === "i" && /^(tr|az)(\b|_)/i.test(language)) return "İ";
  // ASCII and Cyrillic need no normalizing, which is slow.
  if (/^[ -~Ѐ-џ]$/.test(char)) return char.toUpperCase();
  // Greek drops its stress marks in capitals.
  const plain = /\p{Script=Greek}/u.test(char) ? char.normalize("NFD").replace("\u0301", "") : char;
  return plain.toUpperCase().normalize("NFC");
}
