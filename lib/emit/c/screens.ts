// The header of a project with screens: which files of templates/c/ it is made of, in their order.
import type { Program } from "../../compile/program.ts";
import { fieldSymbol, languageSymbol, screenSymbol } from "../../compile/symbols.ts";
import { FIRST_ROM_CODE } from "../../hardware/rom.ts";
import { declareBus, writeBus } from "./bus.ts";
import { writeParts } from "./parts.ts";
import { startBytes, writeTables } from "./tables.ts";
import type { Features } from "./template.ts";
import { declareOptions, declareSetters, frameMembers, writeSetters } from "./variables.ts";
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
  c.withCLinkage(() => {
    declareBus(c, program);
    c.template("api/screens");
    if (languages.length > 0) c.template("api/language");
    if (cursorFields.length > 0) c.template("api/cursor");
    declareSetters(c, tables);
  });
}

export function writeScreens(c: CWriter, program: Program): void {
  const { tables, views, display } = program;
  const showsCursor = tables.parts.some(({ kind }) => kind === "cursor");
  c.template("types", {
    index: `uint${tables.indexBytes * 8}_t`,
    entry: unsignedType(tables.starts.length),
    view: unsignedType(views.length + 1),
    first_row: `${tables.firstRow}u`,
  });
  writeTables(c, program);
  c.template("state", { variables: frameMembers(tables) });
  c.template(display.geometry.controllers > 1 ? "chips/two" : "chips/one");
  writeBus(c, program);
  c.template("begin");
  c.template("draw");
  writeParts(c, tables);
  c.template("row", { split_column: tables.splitColumn });
  c.template("write");
  c.template(tables.ownsBus ? "known" : "unknown");
  if (tables.reloads) c.template("paint_reloading");
  else {
    c.template(tables.bitmaps.length > 0 ? "slots" : "no_slots");
    c.template("paint");
  }
  c.template(showsCursor ? "cursor" : "steps");
  c.template("flush");
  c.template(tables.languages.length > 0 ? "show_in_language" : "show");
  if (tables.cursorFields.length > 0) c.template("variables/cursor");
  writeSetters(c, tables);
}

/** What `#if IF_NAME` asks in the templates. */
export function featuresOf({ display, tables }: Program): Features {
  return {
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
