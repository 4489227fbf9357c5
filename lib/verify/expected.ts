// What a screen should show, worked out from its layout and with none of the runtime's code.
import { indices, repeated } from "../base/lists.ts";
import type { Program } from "../compile/program.ts";
import type { View } from "../compile/tables/pack.ts";
import type { Drawing, Picker, Shape } from "../fields/common/shape.ts";
import type { OptionVariable, TextVariable } from "../runtime/variables.ts";
import { type Cell, Charset } from "../text/charset.ts";
import { expectedNumber, expectedReading } from "./number.ts";
import { expectedText } from "./text.ts";

/** The value of each variable, as the firmware gave it. */
export type Values = readonly (number | string)[];
/** Undefined is a blank. */
type Cells = readonly (Cell | undefined)[];

export class ExpectedScreen {
  readonly #view: View;
  readonly #program: Program;
  readonly #charset: Charset;

  constructor(view: View, program: Program) {
    this.#view = view;
    this.#program = program;
    this.#charset = new Charset(program.display.rom);
  }

  cells(values: Values): Cell[][] {
    const cells = this.#view.cells.map((row) => [...row]);
    for (const { shape, row, column } of this.#view.placements) {
      this.#draw(shape, row, values).forEach((cell, x) => {
        if (cell) cells[row]![column + x] = cell;
      });
    }
    return cells;
  }

  #draw(shape: Shape, row: number, values: Values): Cells {
    switch (shape.kind) {
      case "cells":
        return shape.cells;
      case "drawing":
        return this.#withStandIns(this.#drawPart(shape, values), shape, row);
      case "pick":
        return this.#picked(shape, values).flatMap((inner) => this.#draw(inner, row, values));
    }
  }

  #picked({ part, options }: Picker, values: Values): readonly Shape[] {
    const variable = this.#program.tables.variables[part.variable] as OptionVariable;
    const otherwise = variable.animated ? options[0]! : options.at(-1)!;
    return options[Number(values[part.variable])] ?? otherwise;
  }

  #drawPart({ part, list, alphabet }: Drawing, values: Values): Cells {
    switch (part.kind) {
      case "number":
        return expectedNumber(part, list, expectedReading(part.reading, values), this.#charset);
      case "bar": {
        const lit = expectedReading(part.reading, values);
        return indices(part.width).map((x) => barCell(list, lit - x * list.length));
      }
      case "level": {
        const lit = expectedReading(part.reading, values);
        return repeated(barCell(list, lit - part.below), part.width);
      }
      case "text": {
        const variable = this.#program.tables.variables[part.variable] as TextVariable;
        return expectedText(variable, alphabet!, String(values[part.variable]), this.#charset);
      }
    }
  }

  #withStandIns(cells: Cells, { standIns }: Drawing, row: number): Cells {
    if (!standIns) return cells;
    const { controller } = this.#program.display.geometry.rows[row]!;
    const { pinned } = this.#view.budgets[controller]!;
    return cells.map((cell) =>
      cell && !pinned.has(cell.key) ? standIns.get(cell.key) ?? cell : cell
    );
  }
}

function barCell(list: Drawing["list"], lit: number): Cell | undefined {
  return list[Math.min(lit, list.length) - 1]?.[0];
}
