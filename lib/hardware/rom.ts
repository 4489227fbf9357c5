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
}

export interface RomSpec {
  readonly name: string;
  readonly font: string;
  /** By controller: a font of the characters which that chip draws in its own way. */
  readonly variants?: Readonly<Record<string, string>>;
}

export const ROMS: Readonly<Record<string, RomSpec>> = {
  a00: { name: "a00", font: "rom-a00", variants: { hd44780u: "rom-a00-hd44780u" } },
};

export const FIRST_ROM_CODE = 0x10;
export const SPACE = 0x20;

const loaded = new Map<string, Rom>();

export function loadRom({ name, font, variants = {} }: RomSpec, controller?: string): Rom {
  const id = `${name} ${controller}`;
  if (!loaded.has(id)) {
    const variant = controller === undefined ? undefined : variants[controller];
    const entries = [font, ...(variant ? [variant] : [])].flatMap(builtInFont);
    const unsure = controller === undefined ? Object.values(variants).flatMap(builtInFont) : [];
    loaded.set(id, buildRom(name, entries, new Set(unsure.map(codeOf))));
  }
  return loaded.get(id)!;
}

function codeOf(entry: FontEntry): number {
  return Number(entry.labels[0]);
}

/** Of two entries for one code, the later counts. */
function buildRom(name: string, entries: FontEntry[], unsure: ReadonlySet<number>): Rom {
  const byCode = [...new Map(entries.map((entry) => [codeOf(entry), entry]))]
    .sort(([a], [b]) => a - b);
  const dots = Array.from({ length: 256 }, (_, code) => code < FIRST_ROM_CODE ? undefined : BLANK);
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
  return { name, dots, chars, codeOfChar, codeOfDots };
}
