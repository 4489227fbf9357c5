// Random projects whose rows change shape, and calls on them. A text is a list of characters,
// "{fill}" and "{NAME}". A field names only fields before it, so there is no circle.
import { oddGlyphs } from "./display.ts";
import { ALIGNS, DISPLAYS, GLYPH_CHARS } from "./random_project.ts";

export const FILL = "{fill}";
const FORMATS = ["m:ss", "mm:ss", "h:mm", "hh:mm", "h:mm:ss", "hh:mm:ss"];
const NUMERIC = ["number", "time", "si", "range", "bar"];

class ShapeMaker {
  fields = {};
  /** Of each field, at its widest. */
  widths = {};

  constructor(dice) {
    this.dice = dice;
  }

  maybe(keys, chance = 3) {
    return this.dice.int(1, chance) === 1 ? keys : {};
  }

  numeric() {
    return Object.keys(this.fields).filter((name) => NUMERIC.includes(this.fields[name].type));
  }

  widthOf(text) {
    const cells = text.map((item) => item === FILL ? 0 : this.widths[item.slice(1, -1)] ?? 1);
    return cells.reduce((sum, count) => sum + count, 0);
  }

  text(most, { fills = true, items = 4 } = {}) {
    const { pick, list } = this.dice;
    const names = Object.keys(this.fields).map((name) => `{${name}}`);
    const choices = [
      ..."ab ",
      GLYPH_CHARS[0],
      ...names,
      ...names.slice(-2),
      ...fills ? [FILL] : [],
    ];
    const text = list(0, items, () => pick(choices));
    while (this.widthOf(text) > most) text.pop();
    return text;
  }

  source() {
    const { pick, int } = this.dice;
    const names = this.numeric();
    if (names.length === 0 || int(0, 2) > 0) return this.maybe({ initial: int(-20, 4000) });
    return {
      of: pick(names),
      ...this.maybe({ minus: pick(names) }),
      ...this.maybe({ divide: pick([2, 10, 60]) }),
      ...this.maybe({ modulo: pick([3, 60, 1000]) }),
    };
  }

  padding(...more) {
    const { pick } = this.dice;
    const pad = pick(["space", "none", "none", ...more]);
    return pad === "space" ? { pad, align: pick(ALIGNS) } : { pad };
  }

  empty() {
    return this.maybe({ empty: this.dice.pick(["", "-"]) });
  }

  number() {
    const { pick, int } = this.dice;
    const style = pick([
      this.padding("zero"),
      { decimals: int(1, 3), trim: true, ...this.padding() },
      { group: pick([",", " ", "'"]), decimals: pick([0, 1]), ...this.padding() },
      // With eight hex digits, C would show its UI_NONE as the number that it is.
      { base: pick([2, 8, 16]), width: int(1, 7), ...this.padding("zero") },
    ]);
    return { type: "number", width: int(3, 9), ...style, ...this.empty(), ...this.source() };
  }

  time() {
    const format = this.dice.pick(FORMATS);
    const width = 3 * format.split(":").length - 1 + this.dice.int(0, 2);
    const pad = this.maybe({ pad: "none" });
    return { type: "time", format, width, ...pad, ...this.empty(), ...this.source() };
  }

  si() {
    const { int, pick } = this.dice;
    const [digits, space] = [int(1, 5), pick([true, false])];
    const width = Math.max(digits + 1, 3) + (space ? 2 : 1) + int(0, 1);
    const scale = { digits, space, width, decimals: pick([0, 3, 7, 12]) };
    return { type: "si", ...scale, ...this.padding(), ...this.empty(), ...this.source() };
  }

  choice() {
    const width = this.dice.int(2, 12);
    const options = this.dice.list(1, 4, () => this.text(width));
    const { initial: _, ...source } = this.source();
    return { type: "choice", width, options, ...this.padding(), ...source };
  }

  range() {
    const width = this.dice.int(2, 12);
    const keys = [-50, 0, 1, 100, 3600].filter((key) => key === 0 || this.dice.int(0, 1));
    const from = Object.fromEntries(keys.map((key) => [key, this.text(width)]));
    return { type: "range", width, from, ...this.padding(), ...this.empty(), ...this.source() };
  }

  string() {
    const { int, pick } = this.dice;
    const marquee = this.maybe({ scroll: true, length: 12, pause: int(0, 3) }, 2);
    const more = this.maybe({ initial: "Az" });
    const letters = pick([{}, { letters: "latin" }]);
    return {
      type: "text",
      width: int(2, 6),
      omit: "\\~",
      ...this.padding(),
      ...marquee,
      ...more,
      ...letters,
    };
  }

  bounds() {
    const { pick } = this.dice;
    return { min: pick([0, -40, ...this.numeric()]), max: pick([7, 1000, ...this.numeric()]) };
  }

  bar() {
    return { type: "bar", width: this.dice.int(1, 5), ...this.bounds(), ...this.source() };
  }

  graph() {
    return { type: "graph", width: this.dice.int(1, 5), ...this.bounds() };
  }

  pages() {
    const { list, text } = this.dice;
    const words = list(1, 4, () => text(3, 5, "abc"));
    return { type: "paragraph", width: 5, height: 1, pages: true, text: words.join(" ") };
  }

  add(name) {
    const { pick } = this.dice;
    const kinds = ["number", "time", "si", "choice", "range", "string", "bar", "graph", "pages"];
    const field = this[pick([...kinds, "number", "choice", "range", "choice"])]();
    Object.assign(field, this.maybe({ blink: pick([true, ...this.numeric()]) }, 6));
    this.widths[name] = field.width;
    const texts = field.options ?? Object.values(field.from ?? {});
    if (texts.length > 0 && field.pad === "none") {
      this.widths[name] = Math.max(
        field.options ? 1 : 0,
        ...texts.map((text) => this.widthOf(text)),
      );
    }
    this.fields[name] = field;
  }
}

export function randomShapes(dice, index) {
  const display = DISPLAYS[index % DISPLAYS.length];
  const [columns, rows] = display.size.split("x").map(Number);
  const maker = new ShapeMaker(dice);
  dice.list(2, 9, (n) => maker.add(`f${n}`));
  const { fields, widths } = maker;
  // Letters must find slots, since the plain drawing does not count them.
  const takesMany = Object.values(fields).some(({ type }) => type === "graph" || type === "bar");
  for (const field of takesMany ? Object.values(fields) : []) delete field.letters;
  const screens = dice.list(
    1,
    3,
    () => dice.list(rows, rows, () => maker.text(columns, { items: 7 })),
  );
  return { display, columns, fields, widths, screens };
}

export function shapesProject({ display, fields, screens }) {
  const joined = (texts) =>
    Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, text.join("")]));
  const written = Object.entries(fields).map(([name, field]) => [name, {
    ...field,
    options: field.options && joined(Object.fromEntries(field.options.map((o, n) => [`o${n}`, o]))),
    from: field.from && joined(field.from),
  }]);
  const project = {
    display,
    glyphs: oddGlyphs(1),
    fields: Object.fromEntries(written),
    screens: Object.fromEntries(screens.map((rows, n) => [`s${n}`, Object.values(joined(rows))])),
  };
  return JSON.stringify(project, null, 1).replaceAll(GLYPH_CHARS[0], "{g0}");
}

function randomNumber({ int, pick }) {
  const size = pick([3, 9, 99, 999, 4000, 99999, 2 ** 31 - 1]);
  return pick([int(0, size), int(0, size), int(-size, size), size, 10 ** int(0, 9), 99995, null]);
}

function randomSetting(dice, name, { type }) {
  if (type === "text") return ["set", name, dice.text(0, 14, "Az 9řé")];
  if (type === "choice" || type === "paragraph") return ["set", name, dice.int(-1, 4)];
  if (type !== "graph") return ["set", name, randomNumber(dice)];
  if (dice.int(0, 1)) return ["add", name, randomNumber(dice)];
  return ["set", name, dice.list(0, 7, () => randomNumber(dice))];
}

export function randomShapeCalls(dice, { fields, screens }, count) {
  const { int, pick, list } = dice;
  const settable = Object.keys(fields).filter((name) => !fields[name].of);
  const set = (name = pick(settable)) => randomSetting(dice, name, fields[name]);
  const makers = [
    ...[set, set, set, set, set, set, () => ["tick"], () => ["tick"]],
    () => ["show", `s${int(0, screens.length - 1)}`],
    () => ["flushSome", int(1, 9)],
  ];
  const runs = list(count, count, () => [...list(0, 5, () => pick(makers)()), ["flush"]]);
  return [["begin"], ["show", "s0"], ...runs.flat()];
}
