import { quote } from "../../base/wording.ts";
import type { LcdModule } from "../bus/lcd_module.ts";
import type { Lines } from "./lines.ts";
import { Probe } from "./probe.ts";
import type { EmulateOptions, Played } from "./reader.ts";
import { VcdHeader } from "./vcd_header.ts";

/** sigrok puts a `META` line first when it converts another file. */
export const VCD_START = /^\s*(META .*[\r\n]\s*)?\$[a-z]/;
/** Verilog's four levels, and the others of VHDL's `std_logic`. */
const LEVELS = "01xXzZuUwWlLhH-";
const VECTOR = new RegExp(`^[bB][${LEVELS}]+$`);
const REAL_OR_STRING = /^[rs]/i;
/** Keywords around values, which are read like any others. */
const VALUE_KEYWORD = /^\$(dumpvars|dumpall|dumpon|end)$/;
const MOST_SECTION_WORDS = 64;
const SPACE = 0x20;

/** A bit of a variable, from the lowest, and a channel in use that it drives. */
interface Tap {
  readonly bit: number;
  readonly channel: number;
}

/** Reads a value change dump, as IEEE 1364 defines it. */
export function readVcd(lines: Lines, lcd: LcdModule, options: EmulateOptions): Played {
  const reader = new VcdReader(lines, lcd, options);
  lines.forEach((line) => {
    if (line.startsWith("META ")) return;
    let start = 0;
    for (let at = 0; at <= line.length; at++) {
      if (at < line.length && line.charCodeAt(at) > SPACE) continue;
      if (at > start) reader.readWord(line.slice(start, at));
      start = at + 1;
    }
  });
  return reader.finish();
}

class VcdReader {
  readonly #lines: Lines;
  readonly #lcd: LcdModule;
  readonly #options: EmulateOptions;
  readonly #header: VcdHeader;
  /** By identifier. */
  readonly #taps = new Map<string, Tap[]>();
  /** The words of the `$keyword ... $end` that is open. */
  #section?: string[];
  /** A vector's value, whose identifier is the next word. */
  #vector?: string;
  #probe?: Probe;
  #nowNs = 0;
  #changed = false;

  constructor(lines: Lines, lcd: LcdModule, options: EmulateOptions) {
    this.#lines = lines;
    this.#lcd = lcd;
    this.#options = options;
    this.#header = new VcdHeader(lines);
  }

  readWord(word: string): void {
    if (this.#section) return this.#readInSection(this.#section, word);
    if (this.#vector !== undefined) {
      this.#change(word, this.#vector);
      this.#vector = undefined;
      return;
    }
    const first = word[0]!;
    if (first === "$") {
      // The unknowns in $dumpoff are no edges, so it is passed over as a comment is.
      if (!VALUE_KEYWORD.test(word)) this.#section = [word];
    } else if (!this.#probe) {
      throw this.#lines.error(`Expected a $keyword in the VCD header, found ${quote(word)}`, word);
    } else if (first === "#") this.#advance(word);
    else if (LEVELS.includes(first)) this.#change(word.slice(1), first);
    else if (VECTOR.test(word)) this.#vector = word.slice(1);
    else if (REAL_OR_STRING.test(word)) this.#vector = "x";
    else throw this.#lines.error(`Expected a time or a value, found ${quote(word)}`, word);
  }

  finish(): Played {
    if (!this.#probe || this.#section || this.#vector !== undefined) {
      const inside = this.#section?.[0] ?? (this.#probe ? "a value" : "the header");
      throw this.#lines.error(`The trace is cut short: it ends inside ${inside}`);
    }
    this.#probe.sample(this.#nowNs);
    return this.#probe.finish(this.#nowNs);
  }

  #advance(word: string): void {
    const nowNs = Number(word.slice(1)) * this.#header.unitNs;
    if (word === "#" || !Number.isFinite(nowNs)) {
      throw this.#lines.error(`${quote(word)} is not a time`, word);
    }
    if (nowNs < this.#nowNs) {
      const message = `${quote(word)} is before the time above it. Is the trace cut short?`;
      throw this.#lines.error(message, word);
    }
    if (this.#changed && nowNs > this.#nowNs) {
      this.#probe!.sample(this.#nowNs);
      this.#changed = false;
    }
    this.#nowNs = nowNs;
  }

  #change(id: string, value: string): void {
    const taps = this.#taps.get(id);
    if (!taps) {
      const message = id
        ? `No $var has the identifier ${quote(id)}`
        : "This value has no identifier. Is the trace cut short?";
      throw this.#lines.error(message, id);
    }
    for (const { bit, channel } of taps) {
      const level = levelOfBit(value, bit);
      if (level === "z" || level === "Z") this.#probe!.float(channel);
      else this.#probe!.set(channel, level === "1" || level === "H" || level === "h" ? 1 : 0);
    }
    this.#changed = true;
  }

  #readInSection(section: string[], word: string): void {
    if (word !== "$end") {
      if (section.length < MOST_SECTION_WORDS) section.push(word);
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
    const { channelsInUse } = this.#probe;
    for (const [id, bits] of variables) {
      const taps = bits.flatMap((driven, bit) => driven.map((channel) => ({ bit, channel })));
      this.#taps.set(id, taps.filter(({ channel }) => channelsInUse.has(channel)));
    }
    // A dump cannot place an edge more finely than its own unit.
    const sampleNs = sampleRateHz ? 1e9 / sampleRateHz : 0;
    this.#lcd.resolutionNs = Math.max(sampleNs, unitNs - 1);
  }
}

/** A value may leave out its highest bits. They are 0, unless it starts with a floating one. */
function levelOfBit(value: string, bit: number): string {
  if (bit < value.length) return value[value.length - 1 - bit]!;
  return value[0] === "z" || value[0] === "Z" ? "z" : "0";
}
