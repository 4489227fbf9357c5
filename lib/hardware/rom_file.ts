import { Report } from "../base/diagnostic.ts";
import { settingName } from "../base/options.ts";
import { baseName, type Source } from "../base/source.ts";
import { suggest } from "../base/suggest.ts";
import { quote } from "../base/wording.ts";
import { type Bitmap, BLANK } from "../glyph/bitmap.ts";
import { builtInFont } from "../glyph/built_in.ts";
import {
  type FontBlock,
  fontBlocks,
  type FontEntry,
  labelsOf,
  readDrawing,
} from "../glyph/font_file.ts";
import { builtInLetter } from "../glyph/letters.ts";
import { ASCII, buildRom, type Rom, ROMS, type RomSpec } from "./rom.ts";

/** Numbers and text fields send these by their ASCII codes. */
const FIXED = " #?";

export function isRomFileName(name: string): boolean {
  return /[./\\]/.test(name);
}

function dotsOf(block: FontBlock, char: string | undefined, report: Report): Bitmap | undefined {
  if (block.art.length > 0) return readDrawing(block, report);
  return char === undefined ? BLANK : builtInLetter(char);
}

/** A ROM that a user describes: plain ASCII, or the ROM that it is `like`, with some codes changed. */
export function readRomFile(source: Source): Rom {
  const report = new Report();
  let base: RomSpec | undefined;
  const seen = new Set<number>();
  const own = fontBlocks(source).flatMap((block): FontEntry[] => {
    const [first, char, ...also] = labelsOf(block.label.value);
    const refuse = (message: string, hint?: string): [] =>
      report.error("rom-file", block.label.placeAt(0), message, hint) ?? [];
    if (first === "like") {
      base = Object.values(ROMS).find(({ name }) => name === settingName(char ?? ""));
      return base
        ? []
        : refuse(`There is no ROM ${quote(char ?? "")}`, suggest(char ?? "", Object.keys(ROMS)));
    }
    const code = /^0x[\da-f]{2}$/i.test(first!) ? Number(first) : 0;
    if (code < 8) {
      return refuse("Expected a code from 0x08 to 0xFF", 'Write a line such as "0x80 Б".');
    }
    if (seen.has(code)) return refuse(`Code ${first} is there twice`);
    seen.add(code);
    const fixed = String.fromCharCode(code);
    if (FIXED.includes(fixed) && char !== fixed) {
      return refuse(`Code ${first} must be ${quote(fixed)}`);
    }
    const chars = char === undefined ? [] : [char, ...also].map((c) => c.normalize("NFC"));
    const rows = dotsOf(block, chars[0], report);
    return rows
      ? [{ labels: [first!, ...chars], rows }]
      : refuse(`Draw ${quote(char!)} below this line`);
  });
  report.throwIfFailed();
  const inherited = base ? builtInFont(base.font) : ASCII.map((char) => ({
    labels: [`${char.charCodeAt(0)}`, char],
    rows: builtInLetter(char)!,
  }));
  return buildRom({ ...base, name: baseName(source.file) }, [...inherited, ...own]);
}
