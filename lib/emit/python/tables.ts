// What a project's screens are drawn from, as constants.
import { indices } from "../../base/lists.ts";
import { hexByte } from "../../base/wording.ts";
import type { Program } from "../../compile/program.ts";
import { oneOfExtents } from "../../fields/common/extent.ts";
import { extentOf } from "../../fields/common/shape.ts";
import { GLYPH_HEIGHT } from "../../glyph/bitmap.ts";
import { SET_DDRAM_ADDRESS } from "../../runtime/commands.ts";
import type { Tables } from "../../runtime/tables.ts";
import { hasSetter } from "../setters.ts";
import {
  byteLines,
  bytesOf,
  commentOf,
  namedBytes,
  namedTuple,
  stringOf,
  textOf,
  truthOf,
  tupleOf,
} from "./literal.ts";

const LONGEST_NOTE = 80;

export function nameConstants(tables: Tables): string[] {
  const { screens, languages, variables, cursorFields, pages } = tables;
  const listed = (name: string, items: readonly (string | number)[]): string[] =>
    items.length > 0 ? namedTuple(name, items) : [];
  const graphs = variables.filter(({ kind }) => kind === "series");
  return [
    ...namedTuple("SCREENS", screens.map(stringOf)),
    ...listed("LANGUAGES", languages.map(stringOf)),
    ...namedTuple(
      "_FIELDS",
      variables.map((variable) => hasSetter(variable) ? stringOf(variable.name) : "None"),
      "str | None",
    ),
    ...listed("_GRAPHS", graphs.map(({ name }) => stringOf(name))),
    ...listed("_CURSOR_FIELDS", cursorFields.map(stringOf)),
    ...listed("_PAGED", pages.map(({ name }) => stringOf(name))),
    ...listed("_PAGE_COUNTS", pages.map(({ counts }) => tupleOf(counts))),
    ...listed("_MOVING", movingVariables(tables)),
  ];
}

/** The numbers of those that a tick can change. */
export function movingVariables({ variables }: Tables): number[] {
  return variables.flatMap((variable, index) => {
    const scrolls = variable.kind === "text" && variable.capacity > variable.width;
    return scrolls || variable.kind === "option" && variable.animated ? [index] : [];
  });
}

export function drawingConstants(program: Program): string[] {
  const { tables, display, notes } = program;
  const { rows, text, starts, bitmaps, plainLetters } = tables;
  const startBytes = text.length > 0x10000 ? 3 : 2;
  const inBytes = (start: number): number[] =>
    indices(startBytes).map((byte) => start >> 8 * byte & 0xff);
  const bitmapLines = notes.bitmaps.map((label, index) => {
    const dots = bitmaps.slice(index * GLYPH_HEIGHT, (index + 1) * GLYPH_HEIGHT);
    return `${bytesOf(dots)}  ${commentOf(`${index + 1}: ${label}`)}`;
  });
  return [
    `_COLUMNS = const(${tables.columns})`,
    `_SPLIT_COLUMN = const(${tables.splitColumn})  # from here a row goes on at address 0x40`,
    `_CONTROLLERS = const(${display.geometry.controllers})`,
    "# The Set Address command and the controller of each row, in the order in which they are sent.",
    ...namedTuple(
      "_ROWS",
      rows.map(({ address, controller }) =>
        `(${hexByte(SET_DDRAM_ADDRESS + address)}, ${controller})`
      ),
    ),
    ...namedTuple(
      "_READING_ORDER",
      indices(rows.length).map((row) => rows.findIndex((other) => other.row === row)),
    ),
    `_VIEWS_PER_SCREEN = const(${tables.languages.length || 1})`,
    `_RELOADS = ${truthOf(tables.reloads)}  # whether a slot holds several bitmaps, by turns`,
    ...tables.nested ? [`_MOST_FILLS = const(${mostFills(program)})`] : [],
    ...plainLetters.length > 0 ? namedBytes("_PLAIN_LETTERS", byteLines(plainLetters)) : [],
    ...namedBytes("_BITMAPS", bitmapLines),
    `_INDEX_BYTES = const(${tables.indexBytes})`,
    ...namedBytes("_TEXT", textLines(program)),
    "# Where in _TEXT each entry starts: the fields' lists, and then the rows of each view.",
    `_START_BYTES = const(${startBytes})`,
    `_FIRST_ROW = const(${tables.firstRow})`,
    ...namedBytes("_STARTS", byteLines(starts.flatMap(inBytes))),
  ];
}

function mostFills({ views }: Program): number {
  const shapes = views.flatMap(({ placements }) =>
    placements.map(({ shape }) => extentOf([shape]))
  );
  return oneOfExtents(shapes).heldFills;
}

function textLines({ tables: { text }, notes }: Program): string[] {
  const starts = [...notes.text.keys()];
  return starts.flatMap((start, index) => [
    commentOf(`${start}: ${stringOf([...notes.text.get(start)!].slice(0, LONGEST_NOTE).join(""))}`),
    ...byteLines(text.slice(start, starts[index + 1]), textOf),
  ]);
}
