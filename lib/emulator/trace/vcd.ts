import { quote } from "../../base/wording.ts";
import type { LcdModule } from "../bus/lcd_module.ts";
import { SIGNALS } from "../bus/wiring.ts";
import type { Lines } from "./lines.ts";
import { Probe } from "./probe.ts";
import type { EmulateOptions } from "./reader.ts";
import { VcdHeader } from "./vcd_header.ts";

/** Open lines that a pull-up holds high. */
const PULLED_UP = 0xff | SIGNALS.sda! | SIGNALS.scl!;
const MOST_WORDS = 64;

/** Reads a value change dump, as IEEE 1364 defines it. */
export function readVcd(lines: Lines, lcd: LcdModule, options: EmulateOptions): number {
  const reader = new VcdReader(lines, lcd, options);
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
  readonly #lcd: LcdModule;
  readonly #options: EmulateOptions;
  /** The words of the `$keyword ... $end` that is open. */
  #section?: string[];
  readonly #header: VcdHeader;
  /** By identifier: for each bit, the lowest first, the signals that it carries. */
  readonly #masks = new Map<string, number[]>();
  #probe?: Probe;
  #nowNs = 0;
  #levels = 0;
  #changed = false;
  /** A vector's value, whose identifier is the next word. */
  #vector?: string;

  constructor(lines: Lines, lcd: LcdModule, options: EmulateOptions) {
    this.#lines = lines;
    this.#lcd = lcd;
    this.#options = options;
    this.#header = new VcdHeader(lines);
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
      throw this.#lines.error(`Expected a $keyword in the VCD header, found ${quote(word)}`, word);
    } else if (first === "#") this.#advance(word);
    else if ("01xXzZ".includes(first)) this.#change(word.slice(1), first);
    else if (/^([bB][01xXzZ]+|[rRsS].*)$/.test(word)) {
      this.#vector = /^b/i.test(word) ? word.slice(1) : "x";
    } else throw this.#lines.error(`Expected a time or a value, found ${quote(word)}`, word);
  }

  finish(): number {
    if (!this.#probe || this.#section || this.#vector !== undefined) {
      const inside = this.#section?.[0] ?? (this.#probe ? "a value" : "the header");
      throw this.#lines.error(`The trace is cut short: it ends inside ${inside}`);
    }
    this.#probe.sample(this.#nowNs, this.#levels);
    return this.#nowNs;
  }

  #advance(word: string): void {
    const nowNs = (word.length > 1 ? Number(word.slice(1)) : NaN) * this.#header.unitNs;
    if (!(nowNs >= this.#nowNs && nowNs < Infinity)) {
      const why = nowNs < this.#nowNs
        ? "is before the time above it. Is the trace cut short?"
        : "is not a time";
      throw this.#lines.error(`${quote(word)} ${why}`, word);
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
      throw this.#lines.error(message, id);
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
    if (this.#probe) return;
    const [keyword, ...words] = section;
    if (keyword === "$enddefinitions") this.#connect();
    else this.#header.declare(keyword!, words);
  }

  #connect(): void {
    const { channels, variables, unitNs, sampleRateHz } = this.#header;
    this.#probe = new Probe(channels, this.#lines, this.#lcd, this.#options);
    const { masks } = this.#probe;
    const signalsOn = (channels: number[]): number =>
      channels.reduce((signals, channel) => signals | masks[channel]!, 0);
    for (const [id, bits] of variables) this.#masks.set(id, bits.map(signalsOn));
    // A dump cannot place an edge more finely than its own unit.
    const sampleNs = sampleRateHz ? 1e9 / sampleRateHz : 0;
    this.#lcd.resolutionNs = Math.max(sampleNs, unitNs - 1);
  }
}
