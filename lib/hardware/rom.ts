import { type Bitmap, bitmapKey, BLANK } from "../glyph/bitmap.ts";
import { builtInFont } from "../glyph/built_in.ts";
import type { FontEntry } from "../glyph/font_file.ts";

/** A character ROM. */
export interface Rom {
  readonly name: string;
  /** The rows of each code, up to ten of them; undefined for a code that shows a CGRAM slot. */
  readonly dots: readonly (Bitmap | undefined)[];
  /** The character that each code stands for, if there is one. */
  readonly chars: readonly (string | undefined)[];
  readonly codeOfChar: ReadonlyMap<string, number>;
  /** By `bitmapKey`. It leaves out dots that depend on a chip that was not named. */
  readonly codeOfDots: ReadonlyMap<number, number>;
  /** Its letters stand on row 8, one lower than is usual. */
  readonly lowered: boolean;
  /** Code 0x08 shows slot 0 on every module that has it. */
  readonly mirrored: boolean;
  /** How many glyphs a controller with it holds. Their codes start at 0. */
  readonly slots: number;
}

/** What the makers of a module chose for the codes below 0x10. */
export interface LowCodes {
  readonly slots: number;
  /** The ROM's symbols there are used only from this code on. */
  readonly firstSymbol: number;
}

export interface RomSpec {
  readonly name: string;
  readonly font: string;
  /** By controller: a font of the characters which that chip draws in its own way. */
  readonly variants?: Readonly<Record<string, string>>;
  readonly lowered?: boolean;
  /** Which of its modules have ROM symbols at 0x08-0x0F, where others show the slots again. */
  readonly unmirrored?: "some" | "all";
  /** The ROM whose characters it has. */
  readonly sameAs?: string;
  /** Its font has symbols below 0x10. This holds unless a module says otherwise. */
  readonly lowCodes?: LowCodes;
}

export const ROMS: Readonly<Record<string, RomSpec>> = {
  a00: { name: "a00", font: "rom-a00", variants: { hd44780u: "rom-a00-hd44780u" } },
  a02: { name: "a02", font: "rom-a02", lowered: true },
  "0b": { name: "0b", font: "rom-0b" },
  "0d": { name: "0d", font: "rom-0d", unmirrored: "some", lowCodes: { slots: 8, firstSymbol: 8 } },
  cyrillic: { name: "cyrillic", font: "rom-cyrillic", unmirrored: "some" },
  // Its extra symbols are not in the table, and show as blanks.
  melt: { name: "melt", font: "rom-cyrillic", unmirrored: "all", sameAs: "cyrillic" },
};

/** On most modules, the codes from here to `FIRST_ROM_CODE` show the slots again. */
const FIRST_MIRROR_CODE = 0x08;
/** CGRAM holds this many 5x8 glyphs. */
export const MOST_SLOTS = 8;
export const FIRST_ROM_CODE = 0x10;
export const SPACE = 0x20;

/** From space to `~`. */
export const ASCII: readonly string[] = Array.from(
  { length: 0x5f },
  (_, i) => String.fromCharCode(0x20 + i),
);

const loaded = new Map<string, Rom>();

export function loadRom(spec: RomSpec, controller?: string): Rom {
  const id = JSON.stringify([spec.name, controller, spec.lowCodes]);
  if (!loaded.has(id)) loaded.set(id, readRom(spec, controller));
  return loaded.get(id)!;
}

function readRom(spec: RomSpec, controller: string | undefined): Rom {
  const { variants = {} } = spec;
  const entries = entriesOf(spec);
  if (controller === undefined) {
    const chipDependent = Object.values(variants).flatMap(builtInFont).map(codeOf);
    return buildRom(spec, entries, new Set(chipDependent));
  }
  const variant = variants[controller];
  return buildRom(spec, variant ? [...entries, ...builtInFont(variant)] : entries);
}

export function entriesOf({ font, lowCodes }: RomSpec): FontEntry[] {
  return builtInFont(font).filter((entry) => codeOf(entry) >= (lowCodes?.firstSymbol ?? 0));
}

function codeOf(entry: FontEntry): number {
  return Number(entry.labels[0]);
}

/** Of two entries for one code, the later counts. */
export function buildRom(
  { name, lowered = false, unmirrored, lowCodes }: Omit<RomSpec, "font">,
  entries: FontEntry[],
  chipDependentCodes: ReadonlySet<number> = new Set(),
): Rom {
  const byCode = [...new Map(entries.map((entry) => [codeOf(entry), entry]))];
  // Where the low codes vary from module to module, a high one with the same symbol is safer.
  const rankOf = (code: number): number => lowCodes && code < FIRST_ROM_CODE ? code + 0x100 : code;
  byCode.sort(([a], [b]) => rankOf(a) - rankOf(b));
  const hasLowCodes = unmirrored === "all" || byCode.some(([code]) => code < FIRST_ROM_CODE);
  const firstCode = hasLowCodes ? FIRST_MIRROR_CODE : FIRST_ROM_CODE;
  const dots = Array.from({ length: 256 }, (_, code) => code < firstCode ? undefined : BLANK);
  const chars: (string | undefined)[] = [];
  const codeOfChar = new Map<string, number>();
  const codeOfDots = new Map([[bitmapKey(BLANK), SPACE]]);
  for (const [code, { labels: [, char], rows }] of byCode) {
    dots[code] = rows;
    chars[code] = char;
    if (char !== undefined) setIfNew(codeOfChar, char, code);
    if (!chipDependentCodes.has(code)) setIfNew(codeOfDots, bitmapKey(rows), code);
  }
  // Characters of the same shape come second to one that has a code of its own.
  for (const [code, { labels }] of byCode) {
    for (const char of labels.slice(2)) setIfNew(codeOfChar, char, code);
  }
  const mirrored = !unmirrored && !hasLowCodes;
  return {
    name,
    dots,
    chars,
    codeOfChar,
    codeOfDots,
    lowered,
    mirrored,
    slots: lowCodes?.slots ?? MOST_SLOTS,
  };
}

function setIfNew<Key>(codes: Map<Key, number>, key: Key, code: number): void {
  if (!codes.has(key)) codes.set(key, code);
}
