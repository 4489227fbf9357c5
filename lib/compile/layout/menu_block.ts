// A menu is a block of rows, each of which picks a mark and an item.
import { indices } from "../../base/lists.ts";
import { fixedText, type Place, type SourceText } from "../../base/source.ts";
import { plural, quote } from "../../base/wording.ts";
import { BLINK_PHASE } from "../../fields/common/blink.ts";
import type { Block } from "../../fields/common/block.ts";
import { padded } from "../../fields/common/padding.ts";
import { type Piece, placeOfExcess, shapesOf, widthOf } from "../../fields/common/pieces.ts";
import { overlay, picker, PIN_RANK, type Shape } from "../../fields/common/shape.ts";
import { describeWidest } from "../../fields/common/widest.ts";
import type { Project, Screen } from "../../project/project.ts";
import type { MenuItem } from "../../project/screens/menu.ts";
import { LIST_TEXT } from "../../runtime/menus/codes.ts";
import { variablesIn } from "./part_inputs.ts";
import {
  ABOVE,
  BELOW,
  blinksInEdits,
  EDITED,
  editedNames,
  hasArrows,
  lineName,
  listRowName,
  markName,
  menuRows,
} from "./menu_variables.ts";
import type { Scope } from "./scope.ts";

/** The name of a menu's block, and of its pickers of items. */
export const MENU = "menu";

type Shapes = readonly Shape[];

/** Undefined if the screen's rows leave it none. */
export function menuBlock(screen: Screen, project: Project, scope: Scope): Block | undefined {
  const { place, items } = screen.menu!;
  const rows = menuRows(screen, project);
  if (rows > 0) return new MenuLayout(project, scope, place).block(items, rows);
  const { name: size, rows: { length: most } } = scope.geometry;
  const fact = `There is no row left for the menu of ${
    quote(screen.name)
  }: a ${size} display has ${most}`;
  return scope.report.error(
    "too-many-rows",
    place,
    fact,
    "Take a row away above it. A question needs one too, for its answers.",
  );
}

class MenuLayout {
  readonly #project: Project;
  readonly #scope: Scope;
  readonly #place: Place;
  /** By the values of `MARK`. */
  readonly #marks: readonly Shapes[];
  /** None, above and below. */
  readonly #arrows: readonly Shapes[];
  /** The cells that those leave to an item. */
  readonly #width: number;

  constructor(project: Project, scope: Scope, place: Place) {
    const { selected, editing, disabled, above, below } = project.menus.marks;
    const usual = (text: string): SourceText => fixedText(text, place);
    this.#project = project;
    this.#scope = scope;
    this.#place = place;
    const marks = [usual(""), selected ?? usual(">"), editing ?? usual("*"), disabled ?? usual("-")]
      .map((text) => this.#markPieces(text));
    const arrows = [undefined, above, below].map((text) => this.#markPieces(text ?? usual("")));
    const markWidth = Math.max(...marks.map(widthOf));
    const arrowWidth = Math.max(...arrows.map(widthOf));
    this.#marks = marks.map((pieces) => this.#padded(shapesOf(pieces), markWidth));
    this.#arrows = arrows.map((pieces) => this.#padded(shapesOf(pieces), arrowWidth));
    this.#width = scope.geometry.columns - markWidth - arrowWidth;
  }

  block(items: readonly MenuItem[], rows: number): Block {
    const list = items.find(({ list }) => list);
    const fixed = items.filter((item) => item !== list);
    const shared = [this.#padded([], this.#width), ...fixed.map((item) => this.#item(item))];
    const listTexts = list ? Object.keys(LIST_TEXT).map(() => list) : [];
    const names = [undefined, ...[...fixed, ...listTexts].map(({ name }) => name)];
    const isFixed = names.map((_, line) => fixed[line - 1] !== undefined && !fixed[line - 1]!.when);
    const window = { rows, isFixed };
    const sharing = { key: MENU, count: names.length, pinRank: PIN_RANK.choice, window };
    const ofRow = (row: number): Shape[] => {
      const options = list ? [...shared, ...this.#listTexts(list, row)] : shared;
      const line = { ...this.#picker(MENU, lineName(row), options, names), sharing };
      return [this.#picker("mark", markName(row), this.#marks), line, ...this.#arrow(row, rows)];
    };
    return { name: MENU, width: this.#scope.geometry.columns, rows: indices(rows).map(ofRow) };
  }

  #markPieces(text: SourceText): Piece[] {
    return this.#scope.pieces(text, { what: "a menu's mark", isFixed: true });
  }

  #padded(shapes: Shapes, width: number): Shapes {
    return padded(shapes, width, {}, this.#scope.charset.blank);
  }

  #variable(name: string): number {
    return this.#scope.variableOf({ name, place: this.#place });
  }

  #picker(
    name: string,
    variable: string,
    options: readonly Shapes[],
    values: readonly (string | undefined)[] = [],
  ): ReturnType<typeof picker> {
    const part = { kind: "option", variable: this.#variable(variable) } as const;
    return picker(name, part, options, values, PIN_RANK.choice);
  }

  /** A menu of one row has the arrow for below, unless it is at its end. */
  #arrow(row: number, rows: number): Shapes {
    const [none, above, below] = this.#arrows;
    if (!hasArrows(this.#project)) return [];
    const upper = row === 0 ? [this.#picker("above", ABOVE, [none!, above!])] : none!;
    return row === rows - 1 ? [this.#picker("below", BELOW, [upper, below!])] : upper;
  }

  /** In the order of `LIST_TEXT`. */
  #listTexts(item: MenuItem, row: number): Shapes[] {
    const { name, place } = item.list!;
    const texts = [listRowName(name, row), name].map((field) => fixedText(`{${field}}`, place));
    return [...texts, item.text].map((text) => this.#item({ ...item, text }));
  }

  #item(item: MenuItem): Shapes {
    const pieces = this.#scope.pieces(item.text, { what: `item ${quote(item.name)}` });
    this.#checkWidth(item, pieces);
    const blinks = item.edit && blinksInEdits(this.#project);
    const shapes = pieces.flatMap((piece) =>
      blinks ? this.#blinkingInEdit(shapesOf([piece]), item) : shapesOf([piece])
    );
    return this.#padded(shapes, this.#width);
  }

  /** Only what shows the edited value blinks. */
  #blinkingInEdit(shapes: Shapes, { edit }: MenuItem): Shapes {
    if (!variablesIn(shapes).has(this.#scope.variableOf(edit!))) return shapes;
    const value = 1 + editedNames(this.#project).indexOf(edit!.name);
    const when = { variable: this.#variable(EDITED), steps: [{ kind: "equals", value }] } as const;
    return [overlay(shapes, { kind: "blink", phase: this.#variable(BLINK_PHASE.name), when })];
  }

  #checkWidth({ name }: MenuItem, pieces: readonly Piece[]): void {
    const width = widthOf(pieces);
    if (width <= this.#width) return;
    const free = Math.max(0, this.#width);
    const remedy = `Shorten it by ${plural(width - this.#width, "cell")}.`;
    this.#scope.report.error(
      "row-too-wide",
      pieces.length > 0 ? placeOfExcess(pieces, free) : this.#place,
      `Item ${quote(name)} is ${width} cells wide, but the menu's marks leave it ${free}`,
      [describeWidest(shapesOf(pieces), free), remedy].filter(Boolean).join("\n"),
    );
  }
}
