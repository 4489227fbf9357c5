import { LIMITS } from "../../base/limits.ts";
import { quote } from "../../base/wording.ts";
import type { Channel } from "./channel.ts";
import { limitChannels } from "./errors.ts";
import type { Lines } from "./lines.ts";
import { findHertz, NANOSECONDS } from "./units.ts";

/** Of a wider vector, only so many of the lowest bits are channels. */
const MOST_VECTOR_BITS = 32;

/** What a value change dump declares before its first value. */
export class VcdHeader {
  readonly channels: Channel[] = [];
  /** By identifier: for each bit, the lowest first, the channels that it drives. */
  readonly variables = new Map<string, number[][]>();
  unitNs = 1;
  /** sigrok gives it in a comment. */
  sampleRateHz?: number;
  readonly #lines: Lines;
  /** The whole path of each scope that is open. */
  readonly #scopes: string[] = [];

  constructor(lines: Lines) {
    this.#lines = lines;
  }

  /** Takes one `$keyword words... $end`. */
  declare(keyword: string, words: readonly string[]): void {
    if (keyword === "$scope") this.#enterScope(words[1] ?? "");
    else if (keyword === "$upscope") this.#scopes.pop();
    else if (keyword === "$var") this.#addVariable(words);
    else if (keyword === "$timescale") this.#setTimescale(words.join(""));
    else if (keyword === "$comment" && words[0] === "Acquisition") {
      this.sampleRateHz ??= findHertz(words.join(" "));
    }
  }

  #enterScope(name: string): void {
    if (this.#scopes.length === LIMITS.nesting) {
      const message = `The trace has over ${LIMITS.nesting} levels of scopes, which is the limit`;
      throw this.#lines.error(message, "", "limit");
    }
    const outer = this.#scopes.at(-1);
    this.#scopes.push(outer === undefined ? name : `${outer}.${name}`);
  }

  #setTimescale(text: string): void {
    const [, count, unit = ""] = text.toLowerCase().match(/^(\d+)([munpf]?s)$/) ?? [];
    this.unitNs = Number(count) * NANOSECONDS[unit]!;
    if (!(this.unitNs > 0)) {
      throw this.#lines.error(`${quote(text)} is not a timescale, such as 1 ns`);
    }
  }

  #addVariable([, size, id, ...reference]: readonly string[]): void {
    const width = Number(size);
    if (!id || reference.length === 0 || !Number.isInteger(width) || width < 0) {
      throw this.#lines.error("A $var needs a type, a width, an identifier and a name");
    }
    const bits = this.variables.get(id) ?? [];
    this.variables.set(id, bits);
    for (const [bit, name] of bitNames(reference.join(" "), width).entries()) {
      bits[bit] ??= [];
      bits[bit].push(this.channels.length);
      this.channels.push({ name, scope: this.#scopes.at(-1) });
    }
    limitChannels(this.channels.length, this.#lines);
  }
}

/** `data[0]` to `data[7]` for `data [7:0]`, the lowest bit first. */
function bitNames(reference: string, width: number): string[] {
  const joined = reference.replace(" [", "[");
  const range = joined.match(/\[(\d+):(\d+)\]$/);
  const name = joined.slice(0, range?.index);
  if (width <= 1) return [name];
  const lowest = range ? Number(range[2]) : 0;
  const step = range && Number(range[1]) < lowest ? -1 : 1;
  const length = Math.min(width, MOST_VECTOR_BITS);
  return Array.from({ length }, (_, bit) => `${name}[${lowest + bit * step}]`);
}
