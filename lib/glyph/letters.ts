import { type Bitmap, GLYPH_HEIGHT } from "./bitmap.ts";
import { builtInFont } from "./built_in.ts";

const LETTER_FONTS = ["latin", "vietnamese", "greek", "cyrillic", "symbols"]
  .map((name) => `letters/${name}`);
/** Their first label is a name or a code. They lend what the letters lack, such as katakana. */
const LENDERS = ["icons", "rom-a00", "rom-0b", "rom-cyrillic"];

const loaded = new Map<string, Map<string, Bitmap>>();

function lettersOf(font: string): Map<string, Bitmap> {
  if (!loaded.has(font)) {
    const skipped = Number(LENDERS.includes(font));
    const entries = builtInFont(font).flatMap(({ labels, rows }) =>
      labels.slice(skipped).map((char) => [char, rows.slice(0, GLYPH_HEIGHT)] as const)
    );
    loaded.set(font, new Map(entries.reverse()));
  }
  return loaded.get(font)!;
}

/** `lowered` moves it down a row, if it has one to spare, to stand on the line of ROM A02. */
export function builtInLetter(char: string, lowered = false): Bitmap | undefined {
  for (const font of [...LETTER_FONTS, ...LENDERS]) {
    const rows = lettersOf(font).get(char);
    if (rows) return lowered && rows.at(-1) === 0 ? [0, ...rows.slice(0, -1)] : rows;
  }
}
