import { hexByte } from "../base/wording.ts";
import type { Finding } from "../emulator/controller/findings.ts";
import { formatTime } from "../emulator/controller/timing.ts";
import type { Emulation } from "../emulator/emulation.ts";
import { SLOT_MARKS } from "../emulator/expect.ts";
import { BLANK } from "../glyph/bitmap.ts";
import type { Rom } from "../hardware/rom.ts";
import { decodeCells } from "../text/decode.ts";
import { displayWidth, drawCells, framed } from "./terminal.ts";

/** The text of each cell, with a slot as its number in subscript. */
function cellTexts(codes: readonly number[], rom: Rom): string[] {
  return decodeCells(codes, rom).map((text, i) =>
    rom.dots[codes[i]!] ? text : SLOT_MARKS[codes[i]! & 7]!
  );
}

/** The screen as text in a frame, then the glyphs that are on it. */
export function describeScreen(emulation: Emulation, rom: Rom): string[] {
  const lines = emulation.rows.map((codes) => cellTexts(codes, rom).join(""));
  const halves = emulation.lower
    ? [{ ...emulation, rows: emulation.rows.slice(0, 2) }, {
      ...emulation.lower,
      rows: emulation.rows.slice(2),
    }]
    : [emulation];
  const glyphs = halves.flatMap(({ rows, cgram }) => {
    const slots = [
      ...new Set(rows.flat().filter((code) => !rom.dots[code]).map((code) => code & 7)),
    ].sort();
    if (slots.length === 0) return [];
    const bitmaps = slots.map((slot) => BLANK.map((_, y) => cgram[slot * 8 + y] ?? 0));
    return [
      slots.map((slot) => SLOT_MARKS[slot]!.padEnd(6)).join(""),
      ...drawCells(bitmaps, "blocks"),
    ];
  });
  const notes = [
    ...(halves.every(({ display }) => display)
      ? []
      : ["The display is off, so none of this shows."]),
    ...halves.flatMap(({ cursor, blink, addressCounter, addressTarget }) => {
      const looks = [...cursor ? ["an underline"] : [], ...blink ? ["a blinking block"] : []];
      const where = `${addressTarget.toUpperCase()} address ${hexByte(addressCounter)}`;
      return looks.length > 0 ? [`The cursor is ${looks.join(" and ")}, at ${where}.`] : [];
    }),
    ...(emulation.backlight === false ? ["The backlight is off."] : []),
  ];
  return [
    framed(lines, Math.max(...lines.map(displayWidth))),
    ...glyphs.map((line) => line.trimEnd()),
    ...notes,
  ];
}

export function describeFinding({ rule, atNs, message, count }: Finding): string {
  const repeats = count > 1 ? ` (${count} times; this is the first)` : "";
  return `${rule} at ${formatTime(atNs)}${repeats}: ${message.replace("\n", "\n  ")}`;
}

/** Each row that differs: as expected, as found, and a mark under each wrong cell. */
export function describeDifferences(
  emulation: Emulation,
  expected: string,
  differences: readonly { row: number; column: number }[],
  rom: Rom,
): { row: number; column: number; lines: string[] }[] {
  const expectedLines = expected.split(/\r\n?|\n/);
  const wrongByRow = new Map<number, Set<number>>();
  for (const { row, column } of differences) {
    wrongByRow.set(row, (wrongByRow.get(row) ?? new Set()).add(column));
  }
  return [...wrongByRow].map(([row, wrong]) => {
    const cells = cellTexts(emulation.rows[row] ?? [], rom);
    const marks = cells.map((text, column) =>
      (wrong.has(column) ? "^" : " ").repeat(displayWidth(text))
    );
    const off = emulation.display ? "" : " (but the display is off)";
    const lines = [
      `expected: ${(expectedLines[row] ?? "").slice(0, 400)}`,
      `found:    ${cells.join("")}${off}`,
      `          ${marks.join("")}${wrong.has(cells.length) ? "^" : ""}`,
    ];
    return { row, column: [...wrong][0]!, lines: lines.map((line) => line.trimEnd()) };
  });
}
