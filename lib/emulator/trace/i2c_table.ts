import type { LcdModule } from "../bus/lcd_module.ts";
import {
  type Delimiter,
  describeWidth,
  findDelimiter,
  isBlankRow,
  isCommentRow,
  splitCells,
} from "./csv_cells.ts";
import { byteNsOf, I2cPlayer } from "./i2c_player.ts";
import { type Row, TABLE_FORMS, type TableForm } from "./i2c_table_forms.ts";
import type { Lines } from "./lines.ts";
import { ByteCells } from "./number_bases.ts";
import type { EmulateOptions, Played } from "./reader.ts";
import { scaleOfHeading, scaleOfUnit, TimeColumn } from "./time_column.ts";

/** The heading is among so many lines. Those above it are a title. */
const MOST_TITLE_LINES = 50;

interface Heading {
  readonly form: TableForm;
  readonly delimiter: Delimiter;
  readonly cells: readonly string[];
  /** By the form's names for them. An optional column that the table lacks is at -1. */
  readonly columns: Readonly<Record<string, number>>;
}

export function isI2cTable(head: string): boolean {
  return head.split(/[\r\n]+/, MOST_TITLE_LINES).some((line) => parseHeading(line) !== undefined);
}

/** Reads the table that an analyser's I2C decoder exports. */
export function readI2cTable(lines: Lines, lcd: LcdModule, options: EmulateOptions): Played {
  const player = new I2cPlayer(lines, lcd, options, "7 or 8 bits");
  const context = { player, bytes: new ByteCells(lines), errors: lines, byteNs: byteNsOf(options) };
  let readLine: ((line: string) => void) | undefined;
  let finishRows: (() => void) | undefined;

  lines.forEach((line) => {
    if (isBlankRow(line) || isCommentRow(line)) return;
    if (readLine) return readLine(line);
    const heading = parseHeading(line);
    if (!heading) return;
    const rows = heading.form.open(context);
    const rowOf = rowParser(heading, lines, lcd);
    readLine = (line) => rows.read(rowOf(line));
    finishRows = rows.finish?.bind(rows);
  });
  finishRows?.();
  return player.finish();
}

function parseHeading(line: string): Heading | undefined {
  const delimiter = findDelimiter(line);
  const cells = splitCells(line, delimiter);
  for (const form of TABLE_FORMS) {
    const columns: Record<string, number> = {};
    for (const [name, pattern] of Object.entries({ ...form.required, ...form.optional })) {
      columns[name] = cells.findIndex((cell) => pattern.test(cell));
    }
    const isComplete = Object.keys(form.required).every((name) => columns[name]! >= 0);
    if (isComplete) return { form, delimiter, cells, columns };
  }
}

function rowParser(heading: Heading, lines: Lines, lcd: LcdModule): (line: string) => Row {
  const { columns, delimiter } = heading;
  const width = Math.max(...Object.values(columns)) + 1;
  const scale = scaleOfHeading(heading.cells[columns.time!]!) ?? scaleOfUnit(1e9);
  const times = new TimeColumn(scale, lines);
  return (line) => {
    let cells = splitCells(line, delimiter);
    // Logic 1 quotes nothing, so the byte 0x22 twice in a row looks like one quoted cell.
    if (cells.length < width) cells = line.split(delimiter);
    if (cells.length < width) throw lines.error(describeWidth(cells, width));
    return {
      cell: (name) => cells[columns[name]!],
      timeNs(): number {
        const atNs = times.read(cells[columns.time!]!);
        // Such times do not start at power-on, and a table does not say when its capture began.
        if (atNs < 0 || times.hasTimesOfDay) lcd.poweredAt(-Infinity);
        return atNs;
      },
    };
  };
}
