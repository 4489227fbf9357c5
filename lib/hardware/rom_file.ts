import { Report } from "../base/diagnostic.ts";
import { knownSpelling, suggestSpelling } from "../base/options.ts";
import { baseName, type Source } from "../base/source.ts";
import { quote } from "../base/wording.ts";
import { type Bitmap, BLANK } from "../glyph/bitmap.ts";
import {
  type FontBlock,
  fontBlocks,
  type FontEntry,
  labelsOf,
  readDrawing,
} from "../glyph/font_file.ts";
import { builtInLetter } from "../glyph/letters.ts";
import { ASCII, buildRom, entriesOf, type Rom, ROMS, type RomSpec } from "./rom.ts";

/** Numbers and text fields send these by their ASCII codes. */
const FIXED = " #?";

export function isRomFileName(name: string): boolean {
  return /[./\\]/.test(name);
}

function refuse({ label }: FontBlock, report: Report, message: string, hint?: string): undefined {
  report.error("rom-file", label.placeAt(0), message, hint);
}

function dotsOf(block: FontBlock, char: string | undefined, report: Report): Bitmap | undefined {
  if (block.art.length > 0) return readDrawing(block, report);
  return char === undefined ? BLANK : builtInLetter(char);
}

function isLikeLine({ label }: FontBlock): boolean {
  return /^like:?(?:[ \t]|$)/i.test(label.value);
}

function readLikeLine(block: FontBlock, report: Report): RomSpec | undefined {
  const [, written = ""] = labelsOf(block.label.value);
  const names = Object.keys(ROMS);
  const name = knownSpelling(written, names);
  if (name !== undefined) return ROMS[name];
  const message = `There is no ROM ${quote(written)}`;
  return refuse(block, report, message, suggestSpelling(written, names));
}

/** A line such as `0x80 Б`, with any drawing below it. It adds its code to `seen`. */
function readCode(block: FontBlock, seen: Set<number>, report: Report): FontEntry | undefined {
  const [written = "", ...typedChars] = labelsOf(block.label.value);
  const code = /^0x[\da-f]{2}$/i.test(written) ? Number(written) : 0;
  if (code < 8) {
    const hint = 'Write a line such as "0x80 Б". A comment starts with "//".';
    return refuse(block, report, "Expected a code from 0x08 to 0xFF", hint);
  }
  if (seen.has(code)) return refuse(block, report, `Code ${written} is there twice`);
  seen.add(code);
  const ascii = String.fromCharCode(code);
  if (FIXED.includes(ascii) && typedChars[0] !== ascii) {
    return refuse(block, report, `Code ${written} must be ${quote(ascii)}`);
  }
  const chars = typedChars.map((char) => char.normalize("NFC"));
  const rows = dotsOf(block, chars[0], report);
  if (!rows) return refuse(block, report, `Draw ${quote(chars[0]!)} below this line`);
  return { labels: [written, ...chars], rows };
}

function asciiFont(): FontEntry[] {
  return ASCII.map((char) => ({
    labels: [`${char.charCodeAt(0)}`, char],
    rows: builtInLetter(char)!,
  }));
}

/** A ROM that a user describes: plain ASCII, or the ROM that it is `like`, with some codes changed. */
export function readRomFile(source: Source): Rom {
  const report = new Report();
  const seen = new Set<number>();
  const own: FontEntry[] = [];
  let base: RomSpec | undefined;
  for (const block of fontBlocks(source)) {
    if (isLikeLine(block)) {
      base = readLikeLine(block, report);
      continue;
    }
    const entry = readCode(block, seen, report);
    if (entry) own.push(entry);
  }
  report.throwIfFailed();
  const inherited = base ? entriesOf(base) : asciiFont();
  return buildRom({ ...base, name: baseName(source.file) }, [...inherited, ...own]);
}
