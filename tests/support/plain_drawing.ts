// What a random project should show, drawn in the plainest way and with none of the compiler.
import { builtInFont } from "../../lib/glyph/built_in.ts";
import { encode, romChart } from "../../mod.ts";
import { BLANK, oddGlyph } from "./display.ts";
import { DECLARED, GLYPH_CHARS, sizeOf } from "./random_project.ts";

const ROM = new Map(romChart().map(({ code, rows }) => [code, rows.slice(0, 8)]));

export function dotsOf(char) {
  if (GLYPH_CHARS.includes(char)) return oddGlyph(GLYPH_CHARS.indexOf(char));
  const { bytes, glyphs } = encode(char);
  return glyphs[0]?.rows ?? ROM.get(bytes[0]);
}

function aligned(text, width, align) {
  const share = { left: 0, center: 0.5, right: 1 }[align];
  return (" ".repeat((width - text.length) * share) + text).padEnd(width);
}

function numberText({ decimals = 0, separator = ".", sign, pad, align = "right" }, width, value) {
  const lead = value < 0 ? "-" : sign ? "+" : "";
  const digits = (Math.abs(value) / 10 ** decimals).toFixed(decimals).replace(".", separator);
  const text = lead + digits.padStart(pad === "zero" ? width - lead.length : 0, "0");
  return text.length > width ? undefined : aligned(text, width, align);
}

function bigRow(field, value, y) {
  const text = numberText(field, field.digits + (field.decimals ? 1 : 0), value);
  if (!text) return Array(sizeOf(field).width).fill(dotsOf("#"));
  const cellsOf = (char, count) =>
    Array.from(
      { length: count },
      (_, x) =>
        builtInFont(`big-${field.height}`).find(({ labels }) => labels[0] === char)?.rows
          .slice((y * count + x) * 8, (y * count + x + 1) * 8) ?? BLANK,
    );
  return text.match(/.[.,:]?/g).flatMap((
    [digit, gap],
  ) => [...cellsOf(digit, 3), ...cellsOf(gap, 1)])
    .slice(0, -1);
}

/** The cells that a text field keeps of a string. */
function keptText({ width, length = width }, value) {
  let kept = "";
  for (const char of value) {
    const cells = char === "ガ"
      ? "カ゛"
      : /[ -}]/.test(char) || DECLARED.includes(char)
      ? char
      : "?";
    if ((kept + cells).length > length) break;
    kept += cells;
  }
  return kept;
}

function windowText({ width, align }, { kept = "", ticks = 0 }) {
  if (kept.length <= width) return aligned(kept, width, align);
  const start = ticks % (kept.length + 3);
  return `${kept}   ${kept}`.slice(start, start + width).replace(/^゛|カ$/g, " ");
}

function fieldRow(field, held, y) {
  const { type, width, height, max, align } = field;
  const value = held.value ?? 0;
  if (type === "big") return bigRow(field, value, y);
  if (type === "bar") {
    const lit = Math.floor(value * (height ? height * 8 : width * 5) / max);
    return Array.from(
      { length: width },
      (_, x) =>
        BLANK.map((_, dotY) =>
          [0, 1, 2, 3, 4].reduce(
            (row, dotX) =>
              row << 1 | Number((height ? (height - y) * 8 - 1 - dotY : x * 5 + dotX) < lit),
            0,
          )
        ),
    );
  }
  const option = (field.options ?? field.frames)?.[value];
  const text = type === "text"
    ? windowText(field, held)
    : type === "number"
    ? numberText(field, width, value)
    : option && aligned(option, width, align);
  return [...text ?? "#".repeat(width)].map(dotsOf);
}

/** Follows calls, and draws what they ask for. */
export class PlainDrawing {
  constructor(model) {
    this.model = model;
    this.held = Object.fromEntries(Object.keys(model.fields).map((name) => [name, {}]));
  }

  follow([call, name, value, style]) {
    const { fields, screens } = this.model;
    if (call === "show") this.screen = screens[name?.slice(1)];
    if (call === "placeCursor") this.cursor = { name, cell: value, style };
    for (const [name, held] of call === "tick" ? Object.entries(this.held) : []) {
      held.ticks = (held.ticks ?? 0) + 1;
      if (fields[name].frames) held.value = ((held.value ?? 0) + 1) % fields[name].frames.length;
    }
    if (call !== "set") return;
    const field = fields[name];
    if (field.type !== "text") {
      this.held[name].value = field.frames && !field.frames[value] ? 0 : value;
    } else if (keptText(field, value) !== this.held[name].kept) {
      this.held[name] = { kept: keptText(field, value) };
    }
  }

  /** With the cursor's underline, if it has one. */
  dots() {
    const { screen = this.model.screens[0], cursor } = this;
    const dots = screen.cells.map((line) => line.map((char) => dotsOf(this.screen ? char : " ")));
    for (const { name, row, column } of this.screen?.placed ?? []) {
      const field = this.model.fields[name];
      const { width, height } = sizeOf(field);
      for (let y = 0; y < height; y++) {
        dots[row + y].splice(column, width, ...fieldRow(field, this.held[name], y));
      }
      if (cursor?.name !== name || !(cursor.style & 2)) continue;
      const [line, x] = [dots[row + height - 1], column + Math.min(cursor.cell, width - 1)];
      line[x] = line[x].with(7, 0x1f);
    }
    return dots;
  }
}
