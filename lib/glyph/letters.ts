import { type Bitmap, GLYPH_HEIGHT } from "./bitmap.ts";
import { builtInFont } from "./built_in.ts";

const LETTER_FONTS = ["latin", "vietnamese", "greek", "cyrillic", "symbols"]
  .map((name) => `letters/${name}`);
/** They have what the letters lack, such as katakana. Their first label is a name or a code. */
const OTHER_FONTS = ["icons", "rom-a00", "rom-0b", "rom-cyrillic"];
const FONTS_IN_ORDER = [...LETTER_FONTS, ...OTHER_FONTS];

const loaded = new Map<string, Map<string, Bitmap>>();

function lettersOf(font: string): Map<string, Bitmap> {
  if (!loaded.has(font)) loaded.set(font, readLetters(font));
  return loaded.get(font)!;
}

/** Of two drawings of one character, the first counts. */
function readLetters(font: string): Map<string, Bitmap> {
  const letters = new Map<string, Bitmap>();
  for (const { labels, rows } of builtInFont(font)) {
    const chars = OTHER_FONTS.includes(font) ? labels.slice(1) : labels;
    for (const char of chars) {
      if (!letters.has(char)) letters.set(char, rows.slice(0, GLYPH_HEIGHT));
    }
  }
  return letters;
}

/** `lowered` moves it down a row, if it has one to spare, to stand on the line of ROM A02. */
export function builtInLetter(char: string, lowered = false): Bitmap | undefined {
  for (const font of FONTS_IN_ORDER) {
    const rows = lettersOf(font).get(char);
    if (rows) return lowered ? movedDown(rows) : rows;
  }
}

export function builtInCharacters(): string[] {
  return FONTS_IN_ORDER.flatMap((font) => [...lettersOf(font).keys()]);
}

function movedDown(rows: Bitmap): Bitmap {
  return rows.at(-1) === 0 ? [0, ...rows.slice(0, -1)] : rows;
}
