import { DISPLAY_ON, ENTRY_MODE_INCREMENT, HOME, SET_DDRAM_ADDRESS } from "./commands.ts";
import { drawRow } from "./draw.ts";
import type { Instruction } from "./instruction.ts";
import { InstructionWriter } from "./instruction_writer.ts";
import { BLANK_CODE, type RowCells } from "./row_cells.ts";
import type { Frame } from "./state.ts";
import type { Tables } from "./tables.ts";

/** Where the second line starts in DDRAM. */
const SECOND_LINE = 0x40;

/** One row on its way from one frame to the next. */
interface RowChange {
  readonly controller: number;
  readonly address: number;
  readonly shown: readonly number[];
  readonly wanted: RowCells;
  readonly sameView: boolean;
}

/**
 * Works out the instructions that take a display from the frame it shows to another.
 *
 * A slot that is reloaded changes every cell that shows it. So a frame that needs a reload is painted
 * in two passes. The first blanks the cells that wait for such a slot and paints all others, which
 * takes its old glyph off the glass. The second reloads it, and paints those cells.
 */
export class Painter {
  readonly #tables: Tables;
  readonly #writer: InstructionWriter;
  /** Undefined while the display could hold anything. */
  #shown?: Frame | undefined;
  /** For each controller, the slots that wait for the second pass. */
  #waiting: Set<number>[] = [];

  constructor(tables: Tables) {
    this.#tables = tables;
    this.#writer = new InstructionWriter(tables);
  }

  /** The controller's initialisation by instruction, which works from any state. */
  initialise(): Instruction[] {
    for (const step of this.#tables.start.begin) this.#writer.start(step);
    this.#shown = { view: 0, values: [] };
    return this.#setModes();
  }

  /** Sends again all that the display should hold. Nothing is blanked, so what is right stays so. */
  mend(): Instruction[] {
    const writer = this.#writer;
    const shown = this.#shown;
    for (const step of this.#tables.start.mend) writer.start(step);
    writer.resend();
    if (!shown) return writer.take();
    const rows = this.#tables.rows.map((_, row) => this.#changeOf(shown, row));
    for (const row of rows) {
      writer.select(row.controller);
      row.shown.forEach((code, column) => writer.put(this.#addressOf(row, column), code));
    }
    this.#paintCursor(rows, shown.cursor?.style ?? 0);
    return writer.take();
  }

  /** Takes over a display that was initialised elsewhere. Only Home undoes a display shift. */
  adopt(home = false): Instruction[] {
    if (home) this.#writer.command(HOME, this.#tables.waitUs.clear);
    this.#shown = undefined;
    return this.#setModes();
  }

  paint(frame: Frame): Instruction[] {
    const rows = this.#tables.rows.map((_, row) => this.#changeOf(frame, row));
    this.#waiting = this.#writer.controllers.map(() => new Set());
    for (const row of rows) this.#paintRow(row, false);
    for (const row of rows) {
      if (this.#waiting[row.controller]!.size > 0) this.#paintRow(row, true);
    }
    this.#paintCursor(rows, frame.cursor?.style ?? 0);
    this.#shown = frame;
    return this.#writer.take();
  }

  #setModes(): Instruction[] {
    this.#writer.forget();
    this.#writer.command(ENTRY_MODE_INCREMENT);
    this.#writer.command(DISPLAY_ON);
    return this.#writer.take();
  }

  #changeOf(frame: Frame, row: number): RowChange {
    const wanted = drawRow(this.#tables, frame, row);
    // On a display that could hold anything, any cell may be wrong, and may show a slot.
    const shown = this.#shown
      ? drawRow(this.#tables, this.#shown, row).codes
      : wanted.codes.map((code) => code === 0 ? 1 : 0);
    // In a menu, the same cell with the same slot may be another item's.
    const firstLine = this.#tables.menus?.variables.lines[0];
    const showsMenu = firstLine !== undefined && frame.values[firstLine] !== 0;
    const sameView = frame.view === this.#shown?.view && !showsMenu;
    return { ...this.#tables.rows[row]!, shown, wanted, sameView };
  }

  #paintRow(row: RowChange, secondPass: boolean): void {
    this.#writer.select(row.controller);
    const waiting = this.#waiting[row.controller]!;
    this.#loadSlots(row.wanted.needs, waiting, secondPass);
    const cells = [...row.wanted.codes];
    row.wanted.codes.forEach((wanted, column) => {
      const shown = row.shown[column]!;
      // An animation's cell stays, and its slot is redrawn in place.
      if (wanted === shown && row.sameView) return;
      const between = waiting.has(wanted) ? BLANK_CODE : wanted;
      const from = secondPass ? between : shown;
      if (!secondPass) cells[column] = between;
      if (from !== cells[column]) this.#putCell(row, column, cells);
    });
  }

  /** On I2C a command between data costs more than a cell, so a gap of one cell is written again. */
  #putCell(row: RowChange, column: number, cells: readonly number[]): void {
    const { port, serial, splitColumn } = this.#tables;
    const address = this.#addressOf(row, column);
    const followsGap = column > 0 && column !== splitColumn && this.#writer.address === address - 1;
    if ((port || serial) && followsGap) this.#writer.put(address - 1, cells[column - 1]!);
    this.#writer.put(address, cells[column]!);
  }

  #loadSlots(needs: readonly number[], waiting: Set<number>, secondPass: boolean): void {
    needs.forEach((bitmap, slot) => {
      const loaded = this.#writer.bitmapIn(slot);
      if (bitmap === 0 || bitmap === loaded) return;
      const mayShow = loaded !== 0 || !this.#shown;
      if (this.#tables.reloads && mayShow && !secondPass) waiting.add(slot);
      else this.#writer.load(slot, bitmap);
    });
  }

  #paintCursor(rows: readonly RowChange[], style: number): void {
    for (const controller of this.#writer.controllers) {
      const own = rows.filter((row) => row.controller === controller);
      const row = own.filter(({ wanted }) => wanted.cursor !== undefined).pop();
      this.#writer.select(controller);
      if (row) this.#writer.placeCursor(this.#addressOf(row, row.wanted.cursor!), style);
      else this.#writer.placeCursor(0, 0);
    }
  }

  /** The Set Address command of a cell. */
  #addressOf({ address }: RowChange, column: number): number {
    const { splitColumn } = this.#tables;
    const offset = column < splitColumn ? column : SECOND_LINE + column - splitColumn;
    return SET_DDRAM_ADDRESS + address + offset;
  }
}
