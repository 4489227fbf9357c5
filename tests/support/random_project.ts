// Random projects and calls on them, for property tests.
import { random } from "../bench/support.ts";
import { oddGlyphs } from "./display.ts";

export const DISPLAYS = [
  { size: "20x4", bus: "driver" },
  { size: "20x4", bus: "4-bit" },
  { size: "16x2", bus: "8-bit" },
  { size: "20x4", bus: "pcf8574" },
  { size: "40x4", bus: "4-bit" },
  { size: "16x4", backpack: "elecfreaks", i2c_khz: 100 },
  { size: "16x1", bus: "driver" },
  { size: "40x2", backpack: "mjkdz", i2c_khz: 100, wait_percent: 300 },
  { size: "40x4", bus: "driver" },
  { size: "20x4", bus: "mcp23008" },
  { size: "16x2", module: "grove-rgb", i2c_khz: 100, i2c_max_bytes: 9 },
  { size: "20x4", controller: "ws0010", bus: "4-bit" },
  { size: "20x4", bus: "mcp23017" },
  { size: "20x4", controller: "aip31068", backlight: "sgm31323", wait_percent: 200 },
  { size: "20x2", controller: "aip31068", i2c_khz: 250 },
  { size: "16x2", controller: "ws0010", bus: "8-bit" },
];
export const ALIGNS = ["left", "center", "right"];
/** In options and rows, these stand for the glyphs g0 to g3. */
export const GLYPH_CHARS = "①②③④";
export const DECLARED = "°ガス";

export class Dice {
  constructor(seed) {
    this.next = random(Math.imul(seed + 1, 0x9e3779b1));
  }
  int = (least, most) => least + Math.floor(this.next() * (most - least + 1));
  pick = (items) => items[this.int(0, items.length - 1)];
  list = (least, most, make) => Array.from({ length: this.int(least, most) }, (_, i) => make(i));
  text = (least, most, chars) => this.list(least, most, () => this.pick([...chars])).join("");
}

function randomField({ int, pick, list, text }) {
  const [cursor, align, pad] = [pick([true, false]), pick(ALIGNS), pick(["space", "zero"])];
  const decimals = pick([0, 0, 1, 2]);
  const point = decimals ? { decimals, separator: pick([".", ",", ":"]) } : {};
  const options = list(1, 4, () => text(1, 3, `ab ${GLYPH_CHARS}`));
  const plain = { type: "number", width: pick([1, 2, 3, 4, 5]) + 2 * decimals, decimals };
  return pick([
    plain,
    {
      type: "number",
      width: int(decimals + 3, 12),
      ...point,
      sign: pick([true, false]),
      align,
      pad,
      cursor,
    },
    { type: "big", digits: decimals + int(1, 2), height: pick([2, 4]), ...point, pad, cursor },
    { type: "choice", options, width: 3, align, cursor },
    { type: "animation", frames: options, width: 3, align },
    { type: "text", width: int(1, 8), align, chars: DECLARED, omit: "~", cursor },
    { type: "text", width: int(2, 6), align, chars: DECLARED, omit: "~", scroll: true, length: 12 },
    { type: "bar", width: int(1, 12), max: pick([1, 7, 100, 1023, 9_999_999]) },
    { type: "bar", width: int(1, 2), height: int(1, 3), max: pick([8, 100]) },
  ]);
}

export function sizeOf({ type, width, digits, height = 1 }) {
  return { width: type === "big" ? digits * 4 - 1 : width, height };
}

/** Each screen is rows of characters, with the fields in `placed` over its blanks. */
export function randomModel(dice, index) {
  const display = DISPLAYS[index % DISPLAYS.length];
  const [columns, rows] = display.size.split("x").map(Number);
  const fields = Object.fromEntries(dice.list(1, 7, (n) => [`f${n}`, randomField(dice)]));
  const screens = dice.list(1, 3, () => {
    const cells = Array.from({ length: rows }, () => Array(columns).fill(""));
    const placed = Object.keys(fields).flatMap((name) => {
      const { width, height } = sizeOf(fields[name]);
      if (width > columns || height > rows) return [];
      const [row, column] = [dice.int(0, rows - height), dice.int(0, columns - width)];
      const area = cells.slice(row, row + height);
      if (area.some((line) => line.slice(column, column + width).some(Boolean))) return [];
      for (const line of area) line.fill(" ", column, column + width);
      return [{ name, row, column }];
    });
    const filler = dice.pick(["Ax     ", `Ax°      ${GLYPH_CHARS[0]}`]);
    return { cells: cells.map((line) => line.map((cell) => cell || dice.pick(filler))), placed };
  });
  return { display, fields, screens };
}

export function projectOf({ display, fields, screens }) {
  const rowsOf = ({ cells, placed }) =>
    cells.map((line, y) => {
      const row = [...line];
      for (const { name, column } of placed.filter(({ row }) => row === y)) {
        row.fill("", column, column + sizeOf(fields[name]).width)[column] = `{${name}}`;
      }
      return row.join("");
    });
  return JSON.stringify(
    {
      display,
      glyphs: oddGlyphs(4),
      fields,
      screens: Object.fromEntries(screens.map((screen, n) => [`s${n}`, rowsOf(screen)])),
    },
    null,
    1,
  ).replace(/[①-④]/g, (char) => `{g${GLYPH_CHARS.indexOf(char)}}`);
}

function randomValue({ int, pick, text }, { type, max }) {
  if (type === "text") return text(0, 14, `Az 9\\~\n€😀${DECLARED}`);
  if (type === "bar") return int(-1, max + 1);
  if (type === "choice" || type === "animation") return pick([-1, 0, 1, 2, 3, 4, 256]);
  const size = pick([0, 9, 99, 999, 9999, 99999, 2 ** 31 - 1]);
  return pick([int(-size, size), size, -size - 1, 65536 + int(0, 9), 256]);
}

/** Calls as `[name, ...arguments]`, each run of them ending in a flush. */
export function randomCalls(dice, { display, fields, screens }, count) {
  const { int, pick } = dice;
  const names = Object.keys(fields);
  const editable = names.filter((name) => fields[name].cursor);
  const set = (name = pick(names)) => ["set", name, randomValue(dice, fields[name])];
  const hasColours = display.module || display.backlight || display.bus === "mcp23017";
  const hasLight = hasColours || display.backpack || /^(pcf|mcp)/.test(display.bus);
  const makers = [
    ...[set, set, set, set, set, set, () => ["tick"], () => ["tick"]],
    () => ["show", pick([null, ...[0, 1, 2].flatMap(() => screens.map((_, n) => `s${n}`))])],
    () => ["flushSome", pick([0, 1, 2, 5, 17, 60])],
    () => ["flushSome", int(1, 9)],
    () => int(0, 5) ? ["tick"] : pick([["begin"], ["mend"], ["mend"]]),
    () => editable.length ? ["placeCursor", pick(editable), int(0, 9), int(0, 3)] : set(),
    () => hasLight ? ["backlight", int(0, 1) === 1] : set(),
    () => hasColours ? ["backlightRgb", int(0, 255), int(128, 255), int(0, 255)] : set(),
  ];
  const runs = Array.from(
    { length: count },
    () => [...dice.list(0, 5, () => pick(makers)()), ["flush"]],
  );
  return [["begin"], ["show", "s0"], ...runs.flat()];
}
