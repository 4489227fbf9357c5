import { cached, sum } from "../../base/lists.ts";
import {
  type Drawing,
  fixedCells,
  type Picker,
  type Shape,
  shapesInWords,
  shapeWidth,
} from "../../fields/common/shape.ts";
import type { Part } from "../../runtime/parts.ts";
import { END, FIELD, FILL, GROUP, OVERLAY, PICK } from "../../runtime/tables.ts";
import type { Cell } from "../../text/charset.ts";
import { type Layout, rowShapes } from "../layout/layout.ts";
import type { Assignment } from "../slots/assign.ts";
import { type FieldSlots, SlotMap } from "../slots/slot_map.ts";
import type { TextPool } from "./text_pool.ts";

/** A flat row is drawn faster and with less code, so tables are nested only if some shape is not. */
export function isFlat(shape: Shape): boolean {
  const isCells = ({ kind }: Shape): boolean => kind === "cells";
  switch (shape.kind) {
    case "drawing":
      return shape.plainLetters === undefined;
    case "pick":
      return shape.options.flat().every(isCells);
    case "overlay":
      return shape.shapes.length === 1 && shape.part.kind === "cursor" && isFlat(shape.shapes[0]!);
    default:
      return false;
  }
}

/** Turns the rows that one controller shows of one view into tokens. */
export class RowPacker {
  readonly #pool: TextPool;
  readonly #nested: boolean;
  readonly #slots: SlotMap;
  /** A bit for each slot that the view leaves free. */
  readonly #freeSlots: number;
  /** A field is packed once for each set of slots, in however many options it stands. */
  readonly #lists = new Map<FieldSlots | undefined, Map<Picker, number>>();

  constructor(pool: TextPool, assignment: Assignment, nested: boolean) {
    this.#pool = pool;
    this.#nested = nested;
    this.#slots = SlotMap.ofRows(assignment);
    this.#freeSlots = sum(assignment.free.map((slot) => 1 << slot));
  }

  /** Returns where the row starts in the pool. */
  pack(layout: Layout, row: number): number {
    const shapes = rowShapes(layout, row);
    const tokens = this.#nested
      ? this.#tokens(shapes, this.#slots, false)
      : this.#flatRow(layout, row);
    return this.#pool.add(tokens, shapesInWords(shapes).trimEnd());
  }

  /** A record for each part, then the fixed cells. */
  #flatRow(layout: Layout, row: number): number[] {
    const cells: (Cell | undefined)[] = [...layout.cells[row]!];
    const records: number[] = [];
    const own = layout.placements.filter((other) => other.row === row);
    for (const { shape, column } of own.sort((a, b) => a.column - b.column)) {
      cells.fill(undefined, column, column + shapeWidth(shape));
      records.push(...this.#records(shape, column));
    }
    return [...records, ...this.#cellTokens(cells, this.#slots, false)];
  }

  #records(shape: Shape, column: number): number[] {
    if (shape.kind === "overlay") {
      const inner = this.#records(shape.shapes[0]!, column);
      const own = [...this.#partIndex(shape.part), ...this.#pool.index(shapeWidth(shape))];
      return [...inner, FIELD, column, ...own];
    }
    return [FIELD, column, ...this.#partAndList(shape as Drawing | Picker, this.#slots)];
  }

  /** `isFollowed` says that something may be drawn right after them, so blanks at the end count. */
  #tokens(written: readonly Shape[], slots: SlotMap, isFollowed: boolean): number[] {
    const shapes = withCellsJoined(written);
    return shapes.flatMap((shape, index) => {
      switch (shape.kind) {
        case "cells":
          return this.#cellTokens(shape.cells, slots, isFollowed || index < shapes.length - 1);
        case "fill":
          return [FILL];
        case "drawing":
          return [FIELD, ...this.#partAndList(shape, slots)];
        case "pick":
          return [PICK, ...this.#partAndList(shape, slots)];
        case "group":
          return [GROUP, shapeWidth(shape), ...this.#tokens(shape.shapes, slots, true), END];
        case "overlay": {
          const inner = this.#tokens(shape.shapes, slots, true);
          return [GROUP, 0, ...inner, OVERLAY, ...this.#partIndex(shape.part), END];
        }
      }
    });
  }

  #cellTokens(cells: readonly (Cell | undefined)[], slots: SlotMap, isFollowed: boolean): number[] {
    return this.#pool.tokens(cells, (cell) => slots.slotOf(cell), isFollowed);
  }

  #partAndList(shape: Drawing | Picker, slots: SlotMap): number[] {
    const takesLetters = shape.kind === "drawing" && shape.plainLetters;
    const part = takesLetters ? { ...shape.part, freeSlots: this.#freeSlots } : shape.part;
    const list = shape.kind === "pick" ? this.#options(shape, slots) : this.#list(shape, slots);
    return [...this.#partIndex(part), ...this.#pool.index(list)];
  }

  #partIndex(part: Part): number[] {
    return this.#pool.index(this.#pool.addPart(part));
  }

  /** Stores the options, and returns the entry of the first. */
  #options(shape: Picker, slots: SlotMap): number {
    const known = cached(this.#lists, slots.slotsOf(shape.sharing), () => new Map());
    return cached(known, shape, () => {
      const starts = shape.options.map((shapes, index) => {
        const tokens = this.#tokens(shapes, slots.inCase(shape.sharing, index), this.#nested);
        return this.#pool.add(tokens, shapesInWords(shapes).trimEnd());
      });
      return this.#pool.addList(starts);
    });
  }

  /** Stores the texts that a part draws from, and returns the entry of the first. */
  #list({ list, sharing, standIns }: Drawing, slots: SlotMap): number {
    const shown = (cell: Cell): Cell =>
      slots.isPinned(cell) ? cell : standIns?.get(cell.key) ?? cell;
    const starts = list.map((written, index) => {
      const cells = written.map(shown);
      const own = sharing && index < sharing.count ? slots.inCase(sharing, index) : slots;
      const note = cells.map(({ label }) => label).join("").trimEnd();
      return this.#pool.add(this.#cellTokens(cells, own, false), note);
    });
    return this.#pool.addList(starts);
  }
}

/** Runs of blanks then pack as one. */
function withCellsJoined(shapes: readonly Shape[]): Shape[] {
  const joined: Shape[] = [];
  for (const shape of shapes) {
    const last = joined.at(-1);
    if (shape.kind === "cells" && last?.kind === "cells") {
      joined[joined.length - 1] = fixedCells([...last.cells, ...shape.cells]);
    } else joined.push(shape);
  }
  return joined;
}
