// What a screen should show, worked out from its layout and with none of the runtime's code.
import { indices, repeated } from "../base/lists.ts";
import type { Program } from "../compile/program.ts";
import type { Budget } from "../compile/slots/budget.ts";
import type { View } from "../compile/tables/pack.ts";
import type { Drawing, Shape } from "../fields/common/shape.ts";
import type { OverlayPart, PickPart } from "../runtime/parts.ts";
import { NONE } from "../runtime/reading.ts";
import type { TextVariable } from "../runtime/variables.ts";
import { type Cell, Charset } from "../text/charset.ts";
import { expectedNumber } from "./number.ts";
import type { GivenValues } from "./reading.ts";
import { expectedText } from "./text.ts";

/** Undefined is a blank. */
type Item = Cell | undefined | "fill";

export function expectedCells(view: View, program: Program, values: GivenValues): Cell[][] {
  const { geometry, rom } = program.display;
  const charset = new Charset(rom);
  const drawers = view.budgets.map((budget) => new ExpectedRows(budget, values, charset));
  return view.cells.map((fixed, row) => {
    const drawer = drawers[geometry.rows[row]!.controller]!;
    const cells = [...fixed];
    const own = view.placements.filter((placement) => placement.row === row);
    for (const { shape, column } of own.sort((a, b) => a.column - b.column)) {
      drawer.draw(shape).forEach((item, x) => {
        if (typeof item === "object") cells[column + x] = item;
      });
    }
    return cells;
  });
}

/** Draws the shapes of one controller, which must come in reading order. */
class ExpectedRows {
  readonly #budget: Budget;
  readonly #values: GivenValues;
  readonly #charset: Charset;
  /** The keys of the letters that have taken free slots. */
  readonly #letters = new Set<number>();

  constructor(budget: Budget, values: GivenValues, charset: Charset) {
    this.#budget = budget;
    this.#values = values;
    this.#charset = charset;
  }

  draw(shape: Shape): readonly Item[] {
    switch (shape.kind) {
      case "cells":
        return shape.cells;
      case "fill":
        return ["fill"];
      case "drawing":
        return this.#drawPart(shape).map((cell) => cell && this.#inSlots(cell, shape));
      case "pick":
        return this.#drawAll(shape.options[this.#picked(shape.part)]!);
      case "group":
        return spread(this.#drawAll(shape.shapes), shape.extent.most);
      case "overlay": {
        const items = this.#drawAll(shape.shapes);
        if (!this.#hides(shape.part)) return items;
        return items.map((item) => item === "fill" ? item : undefined);
      }
    }
  }

  #drawAll(shapes: readonly Shape[]): Item[] {
    return shapes.flatMap((shape) => this.draw(shape));
  }

  #picked(part: PickPart): number {
    if (part.kind === "option") return this.#values.number({ variable: part.variable, steps: [] })!;
    const value = this.#values.number(part.reading) ?? NONE;
    if (part.kind === "empty") return value === NONE ? 1 : 0;
    return part.thresholds.findLastIndex((threshold) => value >= threshold) + 1;
  }

  #hides(part: OverlayPart): boolean {
    if (part.kind !== "blink") return false;
    const condition = part.when ? this.#values.number(part.when) ?? NONE : 1;
    const phase = this.#values.number({ variable: part.phase, steps: [] });
    return phase === 1 && condition !== 0 && condition !== NONE;
  }

  #drawPart({ part, list, alphabet }: Drawing): (Cell | undefined)[] {
    const values = this.#values;
    const cellWith = (lit: number): Cell | undefined =>
      lit > 0 ? list[Math.min(lit, list.length) - 1]?.[0] : undefined;
    switch (part.kind) {
      case "number":
        return expectedNumber(part, list, values.number(part.reading), this.#charset);
      case "bar": {
        const lit = values.number(part.reading)!;
        return indices(part.width).map((x) => cellWith(lit - x * list.length));
      }
      case "level":
        return indices(part.width).map((x) =>
          cellWith(values.number(part.reading, x)! - part.below)
        );
      case "text": {
        const variable = values.variables[part.variable] as TextVariable;
        return expectedText(variable, alphabet!, values.text(part.variable), this.#charset);
      }
    }
  }

  /** The cell, or what stands in for it if it gets no slot. */
  #inSlots(cell: Cell, { standIns, plainLetters }: Drawing): Cell {
    const { pinned, count } = this.#budget;
    const plain = plainLetters?.get(cell.key);
    if (!plain) return pinned.has(cell.key) ? cell : standIns?.get(cell.key) ?? cell;
    if (count + this.#letters.size < this.#charset.rom.slots) this.#letters.add(cell.key);
    return this.#letters.has(cell.key) ? cell : plain;
  }
}

/** Each fill in turn takes its even share of what is still spare. Without one, that is at the end. */
function spread(items: readonly Item[], width: number): Item[] {
  const filled: readonly Item[] = items.includes("fill") ? items : [...items, "fill"];
  let fills = filled.filter((item) => item === "fill").length;
  let spare = width - (filled.length - fills);
  return filled.flatMap((item) => {
    if (item !== "fill") return [item];
    const share = Math.floor(spare / fills--);
    spare -= share;
    return repeated(undefined, share);
  });
}
