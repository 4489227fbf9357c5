import { type RomCharacter, romChart } from "../../lib/render/rom_chart.ts";
import { displayWidth, drawCells, type TerminalStyle } from "../../lib/render/terminal.ts";
import { hex } from "../../lib/wording.ts";
import { romArgument } from "../files.ts";
import type { ProjectFlags } from "../project.ts";
import { fittingStyle, printJson, printLines } from "../terminal.ts";

interface RomFlags extends ProjectFlags {
  readonly dots?: boolean;
  readonly style?: TerminalStyle;
}

const PER_LINE = 16;

export function rom(name: string | undefined, flags: RomFlags): void {
  const characters = romChart({
    ...flags,
    rom: name ? romArgument(name, flags.encoding) : flags.rom,
  });
  if (flags.json) return printJson({ characters });
  const lines = [...Map.groupBy(characters, ({ code }) => code >> 4).values()];
  printLines(
    flags.dots || flags.style
      ? dotChart(lines, flags.style ?? fittingStyle(PER_LINE))
      : textChart(lines),
  );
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
