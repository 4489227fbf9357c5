import { groupBy } from "../../lib/base/group_by.ts";
import { hex } from "../../lib/base/wording.ts";
import { type Bitmap, BLANK } from "../../lib/glyph/bitmap.ts";
import { builtInLetter } from "../../lib/glyph/letters.ts";
import { displayImage } from "../../lib/render/image/images.ts";
import { type RomCharacter, romChart } from "../../lib/render/rom_chart.ts";
import { displayWidth, drawCells, type TerminalStyle } from "../../lib/render/terminal.ts";
import { romArgument } from "../io/files.ts";
import { type ImageFlags, writeImage } from "../io/images.ts";
import type { ProjectFlags } from "../io/project_file.ts";
import { fittingStyle, printJson, printLines } from "../io/terminal.ts";

interface RomFlags extends ProjectFlags, ImageFlags {
  readonly dots?: boolean;
  readonly style?: TerminalStyle;
}

const PER_LINE = 16;

export function rom(name: string | undefined, flags: RomFlags): void {
  const characters = romChart({
    ...flags,
    rom: name ? romArgument(name, flags.encoding) : flags.rom,
  });
  const lines = [...groupBy(characters, ({ code }) => code >> 4).values()];
  const wentToStdout = writeImage(
    flags,
    (format) => displayImage(chartDots(characters), format, flags),
  );
  if (wentToStdout) return;
  if (flags.json) return printJson({ characters });
  if (flags.output) return printLines([`Wrote ${flags.output}`]);
  printLines(
    flags.dots || flags.style
      ? dotChart(lines, flags.style ?? fittingStyle(PER_LINE))
      : textChart(lines),
  );
}

/** The high digit of each code is on the left, and the low one above. */
function chartDots(characters: RomCharacter[]): Bitmap[][] {
  const rowsOf = new Map(characters.map(({ code, rows }) => [code, rows]));
  const digits = Array.from({ length: PER_LINE }, (_, n) => builtInLetter(hex(n, 1))!);
  const lines = digits.map((digit, high) => {
    const cells = digits.map((_, low) => rowsOf.get(high << 4 | low) ?? BLANK);
    return [digit, BLANK, ...cells];
  });
  return [[BLANK, BLANK, ...digits], ...lines];
}

function textChart(lines: RomCharacter[][]): string[] {
  const shown = ({ char, rows }: RomCharacter): string => char ?? (rows.some(Boolean) ? "▒" : " ");
  const heading = Array.from({ length: PER_LINE }, (_, low) => `_${hex(low, 1)}`).join("  ");
  return [
    `    ${heading}`,
    ...lines.map((line) => {
      const cells = line.map(shown).map((char) => char + " ".repeat(4 - displayWidth(char)));
      const skipped = " ".repeat(4 * (PER_LINE - line.length));
      return `${hex(line[0]!.code >> 4, 1)}_   ${skipped}${cells.join("")}`.trimEnd();
    }),
    "",
    "Codes 00 to 07 show the eight glyph slots. --dots draws each character.",
  ];
}

function dotChart(lines: RomCharacter[][], style: TerminalStyle): string[] {
  return lines.filter((line) => line.some(({ rows }) => rows.some(Boolean))).flatMap((line) => [
    line.map(({ code }) => hex(code).padEnd(style === "braille" ? 3 : 6)).join("").trimEnd(),
    ...drawCells(line.map(({ rows }) => rows), style),
    "",
  ]);
}
