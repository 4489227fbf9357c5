// What a project of random_shapes.ts should show, by the manual's rules and with none of the compiler.
import { dotsOf } from "./plain_drawing.ts";
import { FILL } from "./random_shapes.ts";

const LARGEST = 2 ** 31 - 1;
const PREFIXES = { "-12": "p", "-9": "n", "-6": "µ", "-3": "m", 0: "", 3: "k", 6: "M", 9: "G" };

/** Fills share the spare cells, the odd ones to the last. */
function spread(items, width) {
  const all = items.includes(FILL) ? items : [...items, FILL];
  let fills = all.filter((item) => item === FILL).length;
  let spare = width - (all.length - fills);
  return all.flatMap((item) => {
    if (item !== FILL) return [item];
    const share = Math.floor(spare / fills--);
    spare -= share;
    return Array(share).fill(" ");
  });
}

function padded(items, { width, pad, align }, usualAlign) {
  if (pad === "none") return items;
  const fills = { left: items, center: [FILL, ...items, FILL], right: [FILL, ...items] };
  return spread(fills[align ?? usualAlign], width);
}

function numberText({ width, decimals = 0, trim, group, base = 10, pad }, value) {
  const sign = value < 0 && base === 10 ? "-" : "";
  let digits = base === 10
    ? (Math.abs(value) / 10 ** decimals).toFixed(decimals)
    : (value >>> 0).toString(base).toUpperCase();
  if (trim) digits = digits.replace(/\.?0*$/, "");
  if (group) {
    digits = digits.replace(/\d+/, (whole) => whole.replace(/(?<=\d)(?=(\d{3})+$)/g, group));
  }
  return sign + digits.padStart(pad === "zero" ? width - sign.length : 0, "0");
}

function timeText({ format, width, pad }, seconds) {
  const units = format.split(":").map((unit) =>
    Math.floor(seconds / { h: 3600, m: 60, s: 1 }[unit[0]])
  );
  const later = units.slice(1).map((count) => `:${String(count % 60).padStart(2, "0")}`).join("");
  const digits = pad === "none" ? 2 : width - later.length;
  return String(units[0]).padStart(format[0] === format[1] ? digits : 0, "0") + later;
}

function siText({ digits, decimals, space, width }, value) {
  if (value < 0 && width === Math.max(digits + 1, 3) + (space ? 2 : 1)) return;
  const [mantissa, power] = Math.abs(value).toExponential(digits - 1).split("e");
  const exponent = value === 0 ? 0 : Number(power) - decimals;
  const thousands = 3 * Math.floor(exponent / 3);
  const whole = exponent - thousands + 1;
  const all = mantissa.replace(".", "").padEnd(whole, "0");
  const number = all.length > whole ? `${all.slice(0, whole)}.${all.slice(whole)}` : all;
  return (value < 0 ? "-" : "") + number + (space ? " " : "") + PREFIXES[thousands];
}

/** Follows calls, and draws what they ask for. An item is a character, a fill or eight rows of dots. */
export class PlainShapes {
  #ticks = 0;
  #values = {};
  #marqueeTicks = {};

  constructor(model) {
    this.model = model;
    const fields = Object.entries(model.fields);
    const sourceOf = (name) => model.fields[name].of ? sourceOf(model.fields[name].of) : name;
    const startEmpty = fields.filter(([, field]) => "empty" in field).map(([name]) =>
      sourceOf(name)
    );
    for (const [name, { type, initial }] of fields) {
      const first = { text: "", graph: [] }[type] ?? (startEmpty.includes(name) ? null : 0);
      this.#values[name] = initial ?? first;
    }
  }

  follow([call, name, given]) {
    const field = this.model.fields[name];
    if (call === "show") this.screen = this.model.screens[name.slice(1)];
    if (call === "tick") this.#ticks++;
    if (call === "add") this.#values[name] = [...this.#values[name], given];
    if (call !== "set") return;
    const isText = field.type === "text";
    const cut = isText ? given.slice(0, field.length ?? field.width) : given;
    const value = isText && !field.letters ? cut.replace(/[řé]/g, "?") : cut;
    if (value !== this.#values[name]) this.#marqueeTicks[name] = this.#ticks;
    this.#values[name] = value;
  }

  dots() {
    const rows = this.screen.map((text) => spread(this.#text(text), this.model.columns));
    return rows.map((row) => row.map((item) => typeof item === "string" ? dotsOf(item) : item));
  }

  #text(text) {
    return text.flatMap((item) => /^\{f\d/.test(item) ? this.#blinking(item.slice(1, -1)) : item);
  }

  #blinking(name) {
    const { blink } = this.model.fields[name];
    const isHidden = blink && this.#ticks % 2 === 1 && (blink === true || this.#value(blink));
    return this.#field(name).map((item) => isHidden && item !== FILL ? " " : item);
  }

  #value(name) {
    const { of, minus, divide = 1, modulo = Infinity } = this.model.fields[name];
    if (!of) return this.#values[name];
    const [value, less] = [this.#value(of), minus ? this.#value(minus) : 0];
    if (value === null || less === null || Math.abs(value - less) > LARGEST) return null;
    return Math.trunc((value - less) / divide) % modulo + 0;
  }

  #field(name) {
    const field = this.model.fields[name];
    const value = this.#value(name);
    const hashes = [..."#".repeat(this.model.widths[name])];
    const usualAlign = field.options || field.from ? "left" : "right";
    if (value === null && "empty" in field) return padded([...field.empty], field, usualAlign);
    const fitted = (text) =>
      text === undefined || text.length > field.width ? hashes : padded([...text], field, "right");
    switch (field.type) {
      case "number":
        return value === null ? hashes : fitted(numberText(field, value));
      case "time":
        return value === null || value < 0 ? hashes : fitted(timeText(field, value));
      case "si":
        return value === null ? hashes : fitted(siText(field, value));
      case "choice":
        return field.options[value] ? this.#option(field.options[value], field) : hashes;
      case "range": {
        const keys = Object.keys(field.from).map(Number).sort((a, b) => a - b);
        const key = keys.findLast((key) => value !== null && key <= value) ?? keys[0];
        return this.#option(field.from[key], field);
      }
      case "text":
        return this.#string(field, value, this.#ticks - (this.#marqueeTicks[name] ?? 0));
      case "paragraph": {
        const pages = field.text.split(" ");
        return spread([...pages[Math.max(0, Math.min(pages.length - 1, value))]], field.width);
      }
      default:
        return field.type === "bar" ? this.#bar(field, value) : this.#graph(field, value);
    }
  }

  #option(text, field) {
    const align = this.#holdsFill(text) ? "left" : field.align;
    return padded(this.#text(text), { ...field, align }, "left");
  }

  #holdsFill(text) {
    return text.some((item) => {
      const { pad, options, from = {} } = this.model.fields[item.slice(1, -1)] ?? {};
      const inner = pad === "none" ? options ?? Object.values(from) : [];
      return item === FILL || inner.some((text) => this.#holdsFill(text));
    });
  }

  #string(field, value, ticks) {
    const { width, pause } = field;
    if (value.length <= width) return padded([...value], field, "left");
    const start = Math.max(0, ticks % (pause + value.length + 3) - pause);
    return [...`${value}   ${value}`.slice(start, start + width)];
  }

  #lit({ min, max }, value, steps) {
    const [from, to] = [min, max].map((end) => typeof end === "string" ? this.#value(end) : end);
    if ([value, from, to].includes(null) || to <= from) return 0;
    return Math.floor((value - from) * steps / (to - from));
  }

  #bar(field, value) {
    const lit = this.#lit(field, value, 5 * field.width);
    return Array.from({ length: field.width }, (_, x) => {
      const columns = Math.max(0, Math.min(5, lit - 5 * x));
      return Array(8).fill(0x1f & ~(0x1f >> columns));
    });
  }

  #graph(field, values) {
    const shown = [...Array(field.width).fill(null), ...values].slice(-field.width);
    return shown.map((value) => {
      const lit = this.#lit(field, value, 8);
      return Array.from({ length: 8 }, (_, y) => 8 - y <= lit ? 0x1f : 0);
    });
  }
}
