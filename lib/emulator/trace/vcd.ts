import { LIMITS } from "../../base/limits.ts";
import { quote } from "../../base/wording.ts";
import type { LcdModule } from "../bus/lcd_module.ts";
import { SIGNALS } from "../bus/wiring.ts";
import type { Lines } from "./lines.ts";
import { Probe } from "./probe.ts";
import { type EmulateOptions, findHertz, NANOSECONDS } from "./reader.ts";

/** Open lines that a pull-up holds high. */
const PULLED_UP = 0xff | SIGNALS.sda! | SIGNALS.scl!;
const MOST_WORDS = 64;

/** Reads a value change dump, as IEEE 1364 defines it. */
export function readVcd(lines: Lines, rig: LcdModule, options: EmulateOptions): number {
  const reader = new VcdReader(lines, rig, options);
  lines.forEach((line) => {
    let start = 0;
    for (let at = 0; at <= line.length; at++) {
      if (at < line.length && line.charCodeAt(at) > 0x20) continue;
      if (at > start) reader.word(line.slice(start, at));
      start = at + 1;
    }
  });
  return reader.finish();
}

class VcdReader {
  readonly #lines: Lines;
  readonly #rig: LcdModule;
  readonly #options: EmulateOptions;
  /** The words of the `$keyword ... $end` that is open. */
  #section?: string[];
  readonly #scopes: string[] = [];
  readonly #channels: string[][] = [];
  /** By identifier: for each bit, the lowest first, its channels, and later their signals. */
  readonly #bits = new Map<string, number[][]>();
  readonly #masks = new Map<string, number[]>();
  #probe?: Probe;
  #unitNs = 1;
  #nowNs = 0;
  #levels = 0;
  #changed = false;
  /** A vector's value, whose identifier is the next word. */
  #vector?: string;

  constructor(lines: Lines, rig: LcdModule, options: EmulateOptions) {
    this.#lines = lines;
    this.#rig = rig;
    this.#options = options;
  }

  word(word: string): void {
    if (this.#section) return this.#inSection(this.#section, word);
    if (this.#vector !== undefined) {
      this.#change(word, this.#vector);
      this.#vector = undefined;
      return;
    }
    const first = word[0]!;
    if (first === "$") {
      if (!/^\$(dump(vars|all|on|off)|end)$/.test(word)) this.#section = [word];
    } else if (!this.#probe) {
      throw this.#lines.fault(`Expected a $keyword in the VCD header, found ${quote(word)}`, word);
    } else if (first === "#") this.#advance(word);
    else if ("01xXzZ".includes(first)) this.#change(word.slice(1), first);
    else if (/^([bB][01xXzZ]+|[rRsS].*)$/.test(word)) {
      this.#vector = /^b/i.test(word) ? word.slice(1) : "x";
    } else throw this.#lines.fault(`Expected a time or a value, found ${quote(word)}`, word);
  }

  finish(): number {
    if (!this.#probe || this.#section || this.#vector !== undefined) {
      const inside = this.#section?.[0] ?? (this.#probe ? "a value" : "the header");
      throw this.#lines.fault(`The trace is cut short: it ends inside ${inside}`);
    }
    this.#probe.sample(this.#nowNs, this.#levels);
    return this.#nowNs;
  }

  #advance(word: string): void {
    const nowNs = (word.length > 1 ? Number(word.slice(1)) : NaN) * this.#unitNs;
    if (!(nowNs >= this.#nowNs && nowNs < Infinity)) {
      const why = nowNs < this.#nowNs
        ? "is before the time above it. Is the trace cut short?"
        : "is not a time";
      throw this.#lines.fault(`${quote(word)} ${why}`, word);
    }
    if (this.#changed && nowNs > this.#nowNs) {
      this.#probe!.sample(this.#nowNs, this.#levels);
      this.#changed = false;
    }
    this.#nowNs = nowNs;
  }

  #change(id: string, value: string): void {
    const masks = this.#masks.get(id);
    if (!masks) {
      const message = id
        ? `No $var has the identifier ${quote(id)}`
        : "This value has no identifier. Is the trace cut short?";
      throw this.#lines.fault(message, id);
    }
    for (let bit = 0; bit < masks.length; bit++) {
      const digit = value[value.length - 1 - bit] ?? (value[0] === "1" ? "0" : value[0]);
      const high = digit === "1" ? -1 : digit === "z" || digit === "Z" ? PULLED_UP : 0;
      this.#levels = this.#levels & ~masks[bit]! | masks[bit]! & high;
    }
    this.#changed = true;
  }

  #inSection(section: string[], word: string): void {
    if (word !== "$end") {
      if (section.length < MOST_WORDS) section.push(word);
      return;
    }
    this.#section = undefined;
    const [keyword, ...words] = section;
    if (this.#probe) return;
    if (keyword === "$scope") this.#scopes.push(words[1] ?? "");
    else if (keyword === "$upscope") this.#scopes.pop();
    else if (keyword === "$var") this.#declare(words);
    else if (keyword === "$timescale") this.#unitNs = this.#timescale(words.join(""));
    else if (keyword === "$enddefinitions") this.#connect();
    else if (keyword === "$comment" && words[0] === "Acquisition") {
      this.#rig.resolutionNs ||= 1e9 / (findHertz(words.join(" ")) ?? Infinity);
    }
  }

  #timescale(text: string): number {
    const [, count, unit = ""] = text.toLowerCase().match(/^(\d+)([munpf]?s)$/) ?? [];
    const unitNs = Number(count) * NANOSECONDS[unit]!;
    if (!(unitNs > 0)) throw this.#lines.fault(`${quote(text)} is not a timescale, such as 1 ns`);
    return unitNs;
  }

  #declare([, size, id, ...reference]: string[]): void {
    const width = Number(size);
    if (!id || reference.length === 0 || !(Number.isInteger(width) && width > 0)) {
      throw this.#lines.fault("A $var needs a type, a width, an identifier and a name");
    }
    if (this.#channels.length > LIMITS.traceChannels || this.#scopes.length > LIMITS.nesting) {
      throw this.#lines.fault(
        `The trace has over ${LIMITS.traceChannels} channels or ${LIMITS.nesting} levels`,
        "",
        "limit",
      );
    }
    const full = reference.join(" ").replace(" [", "[");
    const range = full.match(/\[(\d+):(\d+)\]$/);
    const name = full.slice(0, range?.index);
    const [left, right] = range ? [Number(range[1]), Number(range[2])] : [width - 1, 0];
    const bits = this.#bits.get(id) ?? [];
    this.#bits.set(id, bits);
    for (let bit = 0; bit < Math.min(width, 32); bit++) {
      const channel = width > 1 ? `${name}[${left < right ? right - bit : right + bit}]` : name;
      (bits[bit] ??= []).push(this.#channels.length);
      this.#channels.push([channel, [...this.#scopes, channel].join(".")]);
    }
  }

  #connect(): void {
    const { masks } = this.#probe = new Probe(
      this.#channels,
      this.#lines,
      this.#rig,
      this.#options,
    );
    for (const [id, bits] of this.#bits) {
      this.#masks.set(
        id,
        bits.map((channels) => channels.reduce((all, channel) => all | masks[channel]!, 0)),
      );
    }
    // A dump cannot place an edge more finely than its own unit.
    if (this.#unitNs > 1) {
      this.#rig.resolutionNs = Math.max(this.#rig.resolutionNs, this.#unitNs - 1);
    }
  }
}
