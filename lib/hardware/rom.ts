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
}

export const ROMS: Readonly<Record<string, RomSpec>> = {
  a00: { name: "a00", font: "rom-a00", variants: { hd44780u: "rom-a00-hd44780u" } },
  a02: { name: "a02", font: "rom-a02", lowered: true },
  "0b": { name: "0b", font: "rom-0b" },
  cyrillic: { name: "cyrillic", font: "rom-cyrillic", unmirrored: "some" },
  // Its extra symbols are not in the table, and show as blanks.
  melt: { name: "melt", font: "rom-cyrillic", unmirrored: "all", sameAs: "cyrillic" },
};

export const FIRST_ROM_CODE = 0x10;
export const SPACE = 0x20;

/** From space to `~`. */
export const ASCII: readonly string[] = Array.from(
  { length: 0x5f },
  (_, i) => String.fromCharCode(0x20 + i),
);

const loaded = new Map<string, Rom>();

export function loadRom(spec: RomSpec, controller?: string): Rom {
  const { name, font, variants = {} } = spec;
  const id = `${name} ${controller}`;
  if (!loaded.has(id)) {
    const variant = controller === undefined ? undefined : variants[controller];
    const entries = [font, ...(variant ? [variant] : [])].flatMap(builtInFont);
    const unsure = controller === undefined ? Object.values(variants).flatMap(builtInFont) : [];
    loaded.set(id, buildRom(spec, entries, new Set(unsure.map(codeOf))));
  }
  return loaded.get(id)!;
}

function codeOf(entry: FontEntry): number {
  return Number(entry.labels[0]);
}

/** Of two entries for one code, the later counts. */
export function buildRom(
  { name, lowered = false, unmirrored }: Omit<RomSpec, "font">,
  entries: FontEntry[],
  unsure: ReadonlySet<number> = new Set(),
): Rom {
  const byCode = [...new Map(entries.map((entry) => [codeOf(entry), entry]))]
    .sort(([a], [b]) => a - b);
  const first = unmirrored === "all" || byCode[0]![0] < FIRST_ROM_CODE ? 8 : FIRST_ROM_CODE;
  const dots = Array.from({ length: 256 }, (_, code) => code < first ? undefined : BLANK);
  const chars: (string | undefined)[] = [];
  const codeOfChar = new Map<string, number>();
  const codeOfDots = new Map([[bitmapKey(BLANK), SPACE]]);
  const claim = <K>(map: Map<K, number>, key: K, code: number): void => {
    if (!map.has(key)) map.set(key, code);
  };
  for (const [code, { labels, rows }] of byCode) {
    dots[code] = rows;
    chars[code] = labels[1];
    if (labels[1] !== undefined) claim(codeOfChar, labels[1], code);
    if (!unsure.has(code)) claim(codeOfDots, bitmapKey(rows), code);
  }
  // Characters of the same shape come second to one that has a code of its own.
  for (const [code, { labels }] of byCode) {
    for (const char of labels.slice(2)) claim(codeOfChar, char, code);
  }
  return { name, dots, chars, codeOfChar, codeOfDots, lowered, mirrored: !unmirrored && first > 8 };
}
