import { quote } from "../../base/wording.ts";
import type { LcdModule } from "../bus/lcd_module.ts";
import {
  type Delimiter,
  describeWidth,
  findDelimiter,
  isBlankRow,
  isCommentRow,
  splitCells,
} from "./csv_cells.ts";
import { type Layout, layoutOf, type Preamble, timeScaleOf } from "./csv_layout.ts";
import type { Lines } from "./lines.ts";
import { readInBase } from "./number_bases.ts";
import { Probe } from "./probe.ts";
import type { EmulateOptions, Played } from "./reader.ts";
import { TimeColumn } from "./time_column.ts";
import { findHertz } from "./units.ts";

export const CSV_LINE = /^(?![#;]).*[,;\t]/m;
const SIGROK_REMARK = /^(META |FRAME-(BEGIN|END))/;
const NUMBER = /^[-+]?[\d.,]+(e[-+]?\d+)?$/i;

/** Reads a logic analyser's table: a column for each channel, and maybe one for the time. */
export function readCsv(lines: Lines, lcd: LcdModule, options: EmulateOptions): Played {
  const preamble: Preamble = { heading: [], rateHz: options.sampleRateHz };
  let table: SampleTable | undefined;
  lines.forEach((line) => {
    if (table?.skipsRepeat(line) || isBlankRow(line)) return;
    if (isCommentRow(line) || SIGROK_REMARK.test(line)) return readComment(line, preamble);
    if (!table) {
      const cells = splitCells(line, findDelimiter(line));
      // The last line of words before the samples is the heading; any before it is a title.
      if (isHeading(cells, preamble)) {
        preamble.heading = cells;
        return;
      }
      table = new SampleTable(preamble, line, lines, lcd, options);
    }
    table.readRow(line);
  });
  if (!table) throw lines.error("The table has no samples");
  return table.finish();
}

function readComment(line: string, preamble: Preamble): void {
  const metaRate = line.match(/^META samplerate: (\d{1,13})/)?.[1];
  if (metaRate) {
    preamble.isConverted = true;
    preamble.rateHz ??= Number(metaRate);
  } else if (/sample ?rate/i.test(line)) preamble.rateHz ??= findHertz(line);
  const names = line.match(/Channels \([\d/]{1,20}\):(.*)/)?.[1];
  if (names === undefined) return;
  preamble.commentedNames = names.split(/[,;\t"]/).map((name) => name.trim()).filter(Boolean);
}

function isHeading(cells: readonly string[], { heading, commentedNames }: Preamble): boolean {
  const [first, ...rest] = cells;
  if (heading.length === 0) {
    // Channels may be named by numbers.
    if (commentedNames?.every((name, column) => cells[column] === name)) return true;
    if (!commentedNames && rest.some((cell) => /^\d+$/.test(cell) && Number(cell) > 1)) return true;
  }
  const hasLevels = heading.length > 1 && rest.every((cell) => /^[01x]$/i.test(cell));
  return !hasLevels && !NUMBER.test(first!);
}

class SampleTable {
  readonly #lines: Lines;
  readonly #lcd: LcdModule;
  readonly #delimiter: Delimiter;
  readonly #layout: Layout;
  readonly #probe: Probe;
  readonly #rateHz: number;
  /** Without it, each row is one sample. */
  readonly #times?: TimeColumn;
  /** When it converts a file, sigrok 0.5 writes 0 for every time. */
  readonly #hasZeroTimes: boolean;
  #nowNs = 0;
  #rows = 0;
  #repeats = 0;
  #previous?: string;

  constructor(
    preamble: Preamble,
    firstLine: string,
    lines: Lines,
    lcd: LcdModule,
    options: EmulateOptions,
  ) {
    this.#lines = lines;
    this.#lcd = lcd;
    this.#delimiter = findDelimiter(firstLine);
    const firstRow = splitCells(firstLine, this.#delimiter);
    this.#layout = layoutOf(preamble, firstRow, lines);
    this.#probe = new Probe(this.#layout.channels, lines, lcd, options);
    this.#rateHz = preamble.rateHz ?? 0;
    if (this.#rateHz) lcd.resolutionNs = 1e9 / this.#rateHz;

    const { timeColumn = -1 } = this.#layout;
    const firstTime = firstRow[timeColumn];
    this.#hasZeroTimes = firstTime === "0" && preamble.isConverted === true;
    if (firstTime !== undefined && !this.#hasZeroTimes) {
      const scale = timeScaleOf(preamble.heading[timeColumn] ?? "", firstTime, preamble);
      if (!scale) throw lines.error(describeMissingUnit(preamble));
      this.#times = new TimeColumn(scale, lines);
    } else if (!this.#rateHz) {
      throw lines.error(
        "The table has neither times nor a sample rate\n" +
          'Give --sample-rate, or head a first column "Time [s]".',
      );
    }
  }

  /** Most rows of a table with no times are the row before once more. */
  skipsRepeat(line: string): boolean {
    if (this.#times || line !== this.#previous) return false;
    this.#countRow();
    this.#repeats++;
    return true;
  }

  readRow(line: string): void {
    const { width, timeColumn, packedBase } = this.#layout;
    const cells = splitCells(line, this.#delimiter);
    if (cells.length < width || cells.slice(width).some(Boolean)) {
      throw this.#lines.error(describeWidth(cells, width));
    }
    if (this.#times) {
      this.#nowNs = this.#times.read(cells[timeColumn!]!);
      if (this.#times.hasTimesOfDay) this.#lcd.poweredAt(-Infinity);
    } else this.#countRow();
    const hasLevels = packedBase ? this.#setPacked(cells, packedBase) : this.#setLevels(cells);
    if (hasLevels) this.#probe.sample(this.#nowNs);
    this.#previous = line;
  }

  finish(): Played {
    if (this.#hasZeroTimes && this.#repeats < this.#rows / 2) {
      throw this.#lines.error(
        "Every time is 0, and rows that repeat seem to be left out\n" +
          "Export it without dedup=true, or as VCD.",
      );
    }
    return this.#probe.finish(this.#nowNs);
  }

  #countRow(): void {
    this.#nowNs = this.#rows * 1e9 / this.#rateHz;
    this.#rows++;
  }

  /** Logic 2 writes `X` where it has no data. Returns whether the row has any other level. */
  #setLevels(cells: readonly string[]): boolean {
    let hasLevels = false;
    for (const channel of this.#probe.channelsInUse) {
      const column = this.#layout.columns[channel]!;
      const cell = cells[column]!;
      if (cell === "X" || cell === "x") continue;
      hasLevels = true;
      if (cell === "1" || cell === "1.0") this.#probe.set(channel, 1);
      else if (cell === "0" || cell === "0.0") this.#probe.set(channel, 0);
      else {
        const message = `Expected the level 0 or 1 in column ${column + 1}, found ${quote(cell)}`;
        throw this.#lines.error(message, cell);
      }
    }
    return hasLevels;
  }

  #setPacked(cells: readonly string[], base: string): boolean {
    const cell = cells[this.#layout.columns[0]!]!;
    const levels = readInBase(cell, base);
    if (levels === undefined) {
      throw this.#lines.error(`Expected a ${base} number, found ${quote(cell)}`, cell);
    }
    for (const channel of this.#probe.channelsInUse) {
      this.#probe.set(channel, levels >> channel & 1);
    }
    return true;
  }
}

function describeMissingUnit({ rateHz }: Preamble): string {
  const forSigrok = rateHz ? "" : " If sigrok wrote it, give --sample-rate.";
  return `The times have no unit\nHead their column "Time [s]", "Time [us]" or the like.${forSigrok}`;
}
