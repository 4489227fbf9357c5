import { quote } from "../../base/wording.ts";
import type { LcdModule } from "../bus/lcd_module.ts";
import type { Lines } from "./lines.ts";
import { Probe } from "./probe.ts";
import type { EmulateOptions } from "./reader.ts";
import { findHertz, NANOSECONDS } from "./units.ts";

const TIME_HEADING = /^(time|(milli|micro|nano|pico)?seconds|samples?)\b/i;
const NUMBER = /^[-+]?[\d.,]+(e[-+]?\d+)?$/i;
const UNIT_WORDS: Readonly<Record<string, string>> = {
  "": "s",
  milli: "ms",
  micro: "us",
  nano: "ns",
  pico: "ps",
};

function findDelimiter(line: string): string {
  return ["\t", ";"].find((delimiter) => line.includes(delimiter)) ?? ",";
}

/** Trace tables hold numbers and short names, so no cell spans lines or holds a quote. */
function splitCells(line: string, delimiter: string): string[] {
  if (!line.includes('"') && !line.includes(" ")) return line.split(delimiter);
  const outsideQuotes = line.split('"').map((part, i) =>
    i % 2 ? part : part.replaceAll(delimiter, "\n")
  );
  return outsideQuotes.join("").split("\n").map((cell) => cell.trim());
}

/** Reads a logic analyser's table: a column for each channel, and maybe one for the time. */
export function readCsv(lines: Lines, lcd: LcdModule, options: EmulateOptions): number {
  let rateHz = options.sampleRateHz;
  let commentedNames: string[] | undefined;
  let heading: string[] = [];
  let table: Table | undefined;

  lines.forEach((line) => {
    if (table?.repeats(line) || /^[\s,;"]*$/.test(line)) return;
    if (/^"?[;#]/.test(line)) {
      if (/sample ?rate/i.test(line)) rateHz ??= findHertz(line);
      commentedNames = line.match(/Channels \(.*?\):(.*)/)?.[1]?.split(/[,;\t"]/)
        .map((name) => name.trim()).filter(Boolean) ?? commentedNames;
      return;
    }
    if (!table) {
      const delimiter = findDelimiter(line);
      const cells = splitCells(line, delimiter);
      // The last line of words before the samples is the heading; any before it is a title.
      const namesByNumber = heading.length === 0 &&
        cells.some((cell, i) => i > 0 && Number(cell) > 1);
      const levels = heading.length > 1 && cells.slice(1).every((cell) => /^[01]$/.test(cell));
      if (!levels && !NUMBER.test(cells[0]!) || namesByNumber) return void (heading = cells);
      table = new Table(heading, commentedNames, delimiter, rateHz, lines, lcd, options);
    }
    table.row(line);
  });
  if (!table) throw lines.error("The table has no samples");
  return table.nowNs;
}

class Table {
  nowNs = -Infinity;
  readonly #lines: Lines;
  readonly #delimiter: string;
  readonly #probe: Probe;
  /** -1 if there is none. */
  readonly #timeColumn: number;
  /** The column of each channel. */
  readonly #columns: number[];
  readonly #width: number;
  readonly #toNs: (value: number) => number;
  #samples = 0;
  #previous = "";

  constructor(
    heading: string[],
    commentedNames: string[] | undefined,
    delimiter: string,
    rateHz: number | undefined,
    lines: Lines,
    lcd: LcdModule,
    options: EmulateOptions,
  ) {
    this.#lines = lines;
    this.#delimiter = delimiter;
    this.#timeColumn = heading.findIndex((name) => TIME_HEADING.test(name));
    this.#columns = [...heading.keys()].filter((i) => i !== this.#timeColumn && heading[i]);
    const headed = this.#columns.map((column) => heading[column]!);
    const names = headed.every((name) => /^logic$/i.test(name)) ? commentedNames ?? headed : headed;
    // sigrok can leave out the heading, and name the channels in a comment only.
    if (heading.length === 0) this.#columns = [...names.keys()];
    this.#width = Math.max(this.#timeColumn, this.#columns.at(-1) ?? 0) + 1;
    this.#probe = new Probe(names.map((name) => [name]), lines, lcd, options);
    if (rateHz) lcd.resolutionNs = 1e9 / rateHz;
    const toNs = timeScale(
      heading[this.#timeColumn] ?? "sample",
      rateHz,
      commentedNames !== undefined,
    );
    if (!toNs) {
      throw lines.error(
        'The table has neither times nor a sample rate\nGive --sample-rate, or head a first column "Time [s]".',
      );
    }
    this.#toNs = toNs;
  }

  /** Most rows of a table with no time column are the row before once more. */
  repeats(line: string): boolean {
    if (this.#timeColumn >= 0 || line !== this.#previous) return false;
    this.nowNs = this.#toNs(this.#samples++);
    return true;
  }

  row(line: string): void {
    const cells = splitCells(line, this.#delimiter);
    const { masks } = this.#probe;
    const width = this.#width;
    if (cells.length < width || cells.slice(width).some(Boolean)) {
      throw this.#lines.error(
        `This row has ${cells.length} columns, expected ${width}. Is the trace cut short?`,
      );
    }
    const time = cells[this.#timeColumn] ?? "";
    const nowNs = this.#toNs(
      this.#timeColumn < 0 ? this.#samples++ : time ? Number(time.replace(",", ".")) : NaN,
    );
    if (!(nowNs >= this.nowNs && Number.isFinite(nowNs))) {
      throw this.#lines.error(
        `${quote(time)} is ${nowNs < this.nowNs ? "before the time above it" : "not a time"}`,
      );
    }
    let levels = 0;
    for (let channel = 0; channel < masks.length; channel++) {
      const column = this.#columns[channel] ?? this.#width;
      const cell = cells[column] ?? "";
      if (cell === "1" || cell === "1.0") levels |= masks[channel]!;
      else if (cell !== "0" && cell !== "0.0" && masks[channel]) {
        throw this.#lines.error(
          `Expected the level 0 or 1 in column ${column + 1}, found ${quote(cell)}`,
          cell,
        );
      }
    }
    this.#probe.sample(this.nowNs = nowNs, levels);
    this.#previous = line;
  }
}

/** From the values of the time column to nanoseconds. */
function timeScale(
  heading: string,
  rateHz: number | undefined,
  sigrok: boolean,
): ((value: number) => number) | undefined {
  if (rateHz && /^sample/i.test(heading)) return (sample) => sample * 1e9 / rateHz;
  if (rateHz && sigrok) {
    // sigrok counts in the largest unit that is no longer than a sample, rounds a sample's length
    // down to a whole number of them, and starts one sample late.
    let unitsPerSecond = 1;
    while (unitsPerSecond < rateHz) unitsPerSecond *= 1000;
    return (value) => (value / Math.floor(unitsPerSecond / rateHz) - 1) * 1e9 / rateHz;
  }
  const [, short, long] = heading.toLowerCase().match(/[[(]([munpµ]?s)[\])]|^(\w*)seconds/) ?? [];
  const unitNs = NANOSECONDS[short ?? UNIT_WORDS[long ?? "none"] ?? ""];
  return unitNs === undefined ? undefined : (value) => Math.round(value * unitNs * 1000) / 1000;
}
