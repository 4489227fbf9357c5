// The header of a project with screens: which files of templates/c/ it is made of, in their order.
import type { Program } from "../../compile/program.ts";
import { fieldSymbol, languageSymbol, screenSymbol } from "../../compile/symbols.ts";
import { oneOfExtents } from "../../fields/common/extent.ts";
import { allShapes, extentOf, type Shape } from "../../fields/common/shape.ts";
import { FIRST_ROM_CODE } from "../../hardware/rom.ts";
import type { Tables } from "../../runtime/tables.ts";
import { declareBus, writeBus } from "./bus.ts";
import { declareEvents, declareMenus, menuFeatures, writeMenus } from "./menus.ts";
import { writeParts } from "./parts.ts";
import { writeMending } from "./start.ts";
import { startBytes, writeTables } from "./tables.ts";
import type { Features } from "./template.ts";
import { declareOptions, declareSetters, frameValues, writeSetters } from "./variables.ts";
import { type CWriter, unsignedType } from "./writer.ts";

export function declareScreens(c: CWriter, program: Program): void {
  const { tables } = program;
  const { screens, languages, cursorFields } = tables;
  c.line(`#define UI_COLUMNS ${tables.columns}`);
  c.line(`#define UI_ROWS ${tables.rows.length}`);
  c.lines(`#define UI_SCREENS ${screens.length}`, "");
  c.line(`typedef ${unsignedType(screens.length)} ui_screen;`);
  c.enumerate(screens.map(screenSymbol));
  if (languages.length > 0) {
    c.line(`#define UI_LANGUAGES ${languages.length}`);
    c.enumerate(languages.map(languageSymbol));
  }
  declareOptions(c, tables);
  if (cursorFields.length > 0) {
    c.line(`typedef ${unsignedType(cursorFields.length)} ui_field;`);
    c.enumerate(cursorFields.map(fieldSymbol));
  }
  if (tables.menus) declareEvents(c, tables.menus);
  c.withCLinkage(() => {
    declareBus(c, program);
    c.template("api/screens");
    if (languages.length > 0) c.template("api/language");
    if (cursorFields.length > 0) c.template("api/cursor");
    declareSetters(c, tables);
    if (tables.menus) declareMenus(c, tables);
  });
}

export function writeScreens(c: CWriter, program: Program): void {
  const { tables, views, display } = program;
  c.template("types", {
    index: `uint${tables.indexBytes * 8}_t`,
    entry: unsignedType(tables.starts.length),
    view: unsignedType(views.length + 1),
    first_row: `${tables.firstRow}u`,
  });
  writeTables(c, program);
  if (tables.variables.some(({ kind }) => kind === "text")) {
    c.template(tables.plainLetters.length > 0 ? "variables/symbol_16" : "variables/symbol_8");
  }
  c.template("state", frameValues(tables));
  c.template(display.geometry.controllers > 1 ? "chips/two" : "chips/one");
  writeBus(c, program);
  c.template("begin");
  c.template("tokens");
  if (tables.nested) writeNestedRows(c, program);
  else writeFlatRows(c, tables);
  c.template("address", { split_column: tables.splitColumn });
  c.template("write", { split_column: tables.splitColumn });
  c.template(tables.ownsBus ? "known" : "unknown");
  if (tables.reloads) c.template("paint_reloading");
  else {
    c.template(tables.bitmaps.length > 0 ? "slots" : "no_slots");
    c.template("paint");
  }
  c.template(showsCursor(tables) ? "cursor" : "no_cursor");
  if (tables.menus) writeMenus(c, tables);
  else c.template(tables.languages.length > 0 ? "show_in_language" : "show");
  writeMending(c, tables);
  c.template("flush");
  if (tables.cursorFields.length > 0) c.template("variables/cursor");
  writeSetters(c, tables);
}

function writeFlatRows(c: CWriter, tables: Tables): void {
  c.templateOnce("draw");
  writeParts(c, tables);
  c.template("row");
}

function writeNestedRows(c: CWriter, program: Program): void {
  const { tables } = program;
  const { depth, heldFills } = oneOfExtents(
    placedShapes(program).map((shape) => extentOf([shape])),
  );
  writeParts(c, tables);
  if (hasGroups(program)) c.template("nested/spread");
  c.template("nested/draw", { depth: Math.max(1, depth), fills: Math.max(1, heldFills) });
  if (tables.plainLetters.length === 0) return c.template("nested/row");
  const upper = tables.rows.filter(({ controller }) => controller === 0);
  const order = upper.map((_, row) => upper.findIndex((other) => other.row === row));
  c.template("nested/row_with_letters", { order: order.join(", ") });
}

function placedShapes({ views }: Program): Shape[] {
  return views.flatMap(({ placements }) => placements.map(({ shape }) => shape));
}

function hasGroups(program: Program): boolean {
  return allShapes(placedShapes(program)).some((shape) => "shapes" in shape);
}

function showsCursor({ parts }: Tables): boolean {
  return parts.some(({ kind }) => kind === "cursor");
}

/** What `#if IF_NAME` asks in the templates. */
export function featuresOf(program: Program): Features {
  const { display, tables, bus } = program;
  return {
    ARDUINO: bus.platform === "arduino",
    BACKLIGHT_PIN: bus.pins?.backlight !== undefined,
    BITMAPS: tables.bitmaps.length > 0,
    BRIDGES_GAPS: bus.backpack !== undefined,
    COLOURS: tables.colours !== undefined,
    PLAIN_BACKLIGHT: tables.port !== undefined && !tables.colours,
    RESETS: tables.start.begin.some(({ isReset }) => isReset),
    BUSY_FLAG: bus.busyFlag,
    DRIVER: !tables.ownsBus,
    TWO_CHIPS: display.geometry.controllers > 1,
    ...menuFeatures(tables),
    GROUPS: tables.nested && hasGroups(program),
    OVERLAYS: tables.parts.some(({ kind }) => kind === "cursor" || kind === "blink"),
    SHOWS_CURSOR: showsCursor(tables),
    CURSOR: tables.cursorFields.length > 0,
    FIELDS: tables.parts.length > 0,
    LITERALS: display.rom.dots.slice(0, FIRST_ROM_CODE).some(Boolean),
    NIBBLES: tables.dataLines === 4,
    REGISTER: tables.port !== undefined && tables.port.lead.length > 0,
    SPLIT: tables.splitColumn < tables.columns,
    WIDE_INDEX: tables.indexBytes > 1,
    WIDE_START: startBytes(tables) > 2,
  };
}
