import { type Drawing, type Picker, shapeWidth } from "../../fields/common/shape.ts";
import type { Part } from "../../runtime/parts.ts";
import { FIELD } from "../../runtime/tables.ts";
import type { Cell } from "../../text/charset.ts";
import { type Layout, rowInWords } from "../layout/layout.ts";
import type { Assignment } from "../slots/assign.ts";
import type { TextPool } from "./text_pool.ts";

/** Turns the rows that one controller shows of one view into tokens. */
export class RowPacker {
  readonly #pool: TextPool;
  readonly #slots: Assignment;
  readonly #cursorFields: readonly string[];

  constructor(pool: TextPool, slots: Assignment, cursorFields: readonly string[]) {
    this.#pool = pool;
    this.#slots = slots;
    this.#cursorFields = cursorFields;
  }

  /** Returns where the row starts in the pool: a record for each part, then its fixed cells. */
  pack(layout: Layout, row: number): number {
    const cells: (Cell | undefined)[] = [...layout.cells[row]!];
    const records: number[] = [];
    for (const { shape, column } of layout.placements.filter((other) => other.row === row)) {
      cells.fill(undefined, column, column + shapeWidth(shape));
      records.push(...this.#record(column, shape.part, this.#list(shape)));
    }
    for (const { field, column, width } of layout.cursors.filter((other) => other.row === row)) {
      const part = { kind: "cursor", field: this.#cursorFields.indexOf(field) } as const;
      records.push(...this.#record(column, part, width));
    }
    const tokens = this.#pool.tokens(cells, ({ key }) => this.#slots.pinned.get(key)!);
    return this.#pool.add([...records, ...tokens], rowInWords(layout, row));
  }

  #record(column: number, part: Part, list: number): number[] {
    const pool = this.#pool;
    return [FIELD, column, ...pool.index(pool.addPart(part)), ...pool.index(list)];
  }

  /** Stores the texts that a shape draws from, and returns the entry of the first. */
  #list(shape: Drawing | Picker): number {
    const starts = this.#textsOf(shape).map((cells, index) => {
      const tokens = this.#pool.tokens(cells, (cell) => this.#slotOf(cell, shape, index));
      const note = cells.map((cell) => cell.label).join("").trimEnd();
      return this.#pool.add(tokens, note);
    });
    return this.#pool.addList(starts);
  }

  #textsOf(shape: Drawing | Picker): (readonly Cell[])[] {
    if (shape.kind === "pick") {
      return shape.options.map((shapes) =>
        shapes.flatMap((inner) => inner.kind === "cells" ? inner.cells : [])
      );
    }
    const shown = (cell: Cell): Cell =>
      this.#slots.pinned.has(cell.key) ? cell : shape.standIns?.get(cell.key) ?? cell;
    return shape.list.map((cells) => cells.map(shown));
  }

  /** A glyph that is not pinned takes one of its field's own slots while its text shows. */
  #slotOf({ key }: Cell, { sharing }: Drawing | Picker, index: number): number {
    const { budget, pinned, owned } = this.#slots;
    if (pinned.has(key)) return pinned.get(key)!;
    const owner = budget.owners.find(({ alternatives }) =>
      alternatives.sharing.key === sharing!.key
    );
    const unpinned = owner!.alternatives.cases[index]!.together.filter((c) => !pinned.has(c.key));
    return owned.get(sharing!.key)![unpinned.findIndex((cell) => cell.key === key)]!;
  }
}
