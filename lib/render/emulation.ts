import { groupBy } from "../base/group_by.ts";
import { hexByte } from "../base/wording.ts";
import type { Finding } from "../emulator/controller/findings.ts";
import type { DisplayState } from "../emulator/controller/state.ts";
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

/** The state of each controller, with only its own rows. */
function controllerStates(emulation: Emulation): DisplayState[] {
  const { lower, rows } = emulation;
  if (!lower) return [emulation];
  return [{ ...emulation, rows: rows.slice(0, 2) }, { ...lower, rows: rows.slice(2) }];
}

/** The dots of each slot that is on the glass, under its number. */
function drawSlots({ rows, cgram }: DisplayState, rom: Rom): string[] {
  const slotCodes = rows.flat().filter((code) => !rom.dots[code]);
  const slots = [...new Set(slotCodes.map((code) => code & 7))].sort();
  if (slots.length === 0) return [];
  const heading = slots.map((slot) => SLOT_MARKS[slot]!.padEnd(6)).join("");
  const bitmaps = slots.map((slot) => BLANK.map((_, y) => cgram[slot * 8 + y] ?? 0));
  return [heading, ...drawCells(bitmaps, "blocks")].map((line) => line.trimEnd());
}

function describeCursor({ cursor, blink, addressCounter, addressTarget }: DisplayState): string[] {
  const shapes = [];
  if (cursor) shapes.push("an underline");
  if (blink) shapes.push("a blinking block");
  if (shapes.length === 0) return [];
  const where = `${addressTarget.toUpperCase()} address ${hexByte(addressCounter)}`;
  return [`The cursor is ${shapes.join(" and ")}, at ${where}.`];
}

/** The screen as text in a frame, then the glyphs that are on it. */
export function describeScreen(emulation: Emulation, rom: Rom): string[] {
  const rows = emulation.rows.map((codes) => cellTexts(codes, rom).join(""));
  const states = controllerStates(emulation);
  const lines = [framed(rows, Math.max(...rows.map(displayWidth)))];
  lines.push(...states.flatMap((state) => drawSlots(state, rom)));
  if (states.some(({ display }) => !display)) {
    lines.push("The display is off, so none of this shows.");
  }
  lines.push(...states.flatMap(describeCursor));
  if (emulation.backlight === false) lines.push("The backlight is off.");
  else if (emulation.backlightRgb) {
    const [red, green, blue] = emulation.backlightRgb;
    lines.push(`The backlight is red ${red}, green ${green}, blue ${blue}.`);
  }
  if (emulation.st7032) {
    const { contrast, booster } = emulation.st7032;
    lines.push(
      `The contrast is ${contrast}, and the booster is ${
        booster ? "on, as for 3.3 V" : "off, as for 5 V"
      }.`,
    );
  }
  return lines;
}

export function describeFinding({ rule, severity, atNs, message, count }: Finding): string {
  const label = severity === "note" ? `note: ${rule}` : rule;
  const repeats = count > 1 ? ` (${count} times; this is the first)` : "";
  return `${label} at ${formatTime(atNs)}${repeats}: ${message.replace("\n", "\n  ")}`;
}

/** Each row that differs: as expected, as found, and a mark under each wrong cell. */
export function describeDifferences(
  emulation: Emulation,
  expected: string,
  differences: readonly { row: number; column: number }[],
  rom: Rom,
): { row: number; column: number; lines: string[] }[] {
  const expectedLines = expected.split(/\r\n?|\n/);
  const byRow = groupBy(differences, ({ row }) => row);
  return [...byRow].map(([row, inRow]) => {
    const wrong = new Set(inRow.map(({ column }) => column));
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
    return { row, column: inRow[0]!.column, lines: lines.map((line) => line.trimEnd()) };
  });
}
