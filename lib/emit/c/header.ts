import { OptionError } from "../../base/diagnostic.ts";
import { hexByte, quote } from "../../base/wording.ts";
import type { Program } from "../../compile/program.ts";
import { glyphSymbol, languageSymbol, screenSymbol } from "../../compile/symbols.ts";
import { rowArt } from "../../glyph/bitmap.ts";
import { FIRST_ROM_CODE } from "../../hardware/rom.ts";
import { banner } from "../banner.ts";
import { busFeatures, writeBus } from "./bus.ts";
import {
  declareSetters,
  fieldFeatures,
  writeFieldConstants,
  writeFieldDrawing,
  writeFrame,
  writeSetters,
} from "./fields.ts";
import { declareStrings, writeStrings } from "./strings.ts";
import { startBytes, writeTables } from "./tables.ts";
import { CWriter, unsignedType } from "./writer.ts";

/** Options of `emitC`. */
export interface COptions {
  /** What every name in the header starts with; `ui` by default. */
  readonly prefix?: string;
}

/**
 * Writes a program as one header, for C99 and C++.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { compile } from "@lcdsmith/lcdsmith";
 *
 * const header = emitC(compile("screens: { home: [Hello] }"), { prefix: "panel" });
 * assert.match(header, /PANEL_SCREEN_HOME/);
 * ```
 */
export function emitC(program: Program, { prefix = "ui" }: COptions = {}): string {
  if (!/^[A-Za-z]\w*$/.test(prefix)) {
    throw new OptionError(
      `The prefix ${quote(prefix)} is not an identifier in C. Start it with a letter, and go on ` +
        'with letters, digits and "_". The command takes it from --prefix, or the name of the header.',
    );
  }
  const c = new CWriter(prefix.replace(/_+$/, ""), featuresOf(program));
  const [declare, define] = program.screens.length > 0
    ? [writeDeclarations, writeImplementation]
    : program.strings.length > 0
    ? [declareStrings, writeStrings]
    : [];
  c.line("", banner(program));
  if (define) {
    c.line("/* In one source file, #define UI_IMPLEMENTATION before you include this. */");
  }
  c.lines("#ifndef UI_RT_DECLARED", "#define UI_RT_DECLARED", "");
  c.template("flash");
  writeGlyphs(c, program);
  declare?.(c, program);
  c.line("#endif");
  if (define) {
    c.lines(
      "",
      "#if defined(UI_IMPLEMENTATION) && !defined(UI_RT_DEFINED)",
      "#define UI_RT_DEFINED",
      "",
    );
    define(c, program);
    c.line("#endif");
  }
  return c.toString();
}

function featuresOf({ display, tables }: Program): Record<string, boolean> {
  return {
    SPLIT: tables.splitColumn < tables.columns,
    TWO_CONTROLLERS: display.geometry.controllers > 1,
    BITMAPS: tables.bitmaps.length > 0,
    LITERALS: display.rom.dots.slice(0, FIRST_ROM_CODE).some(Boolean),
    WIDE_INDEX: tables.indexBytes > 1,
    WIDE_START: startBytes(tables) > 2,
    LANGUAGES: tables.languages.length > 0,
    ...busFeatures(tables),
    ...fieldFeatures(tables),
  };
}

function writeGlyphs(c: CWriter, { glyphs }: Program): void {
  for (const { name, rows } of glyphs) {
    const symbol = glyphSymbol(name);
    const note = symbol.endsWith(name) ? undefined : name;
    c.line(`static const uint8_t ui_${symbol}[8] UI_FLASH UI_RT_UNUSED = {`, note);
    for (const row of rows) c.line(`  ${hexByte(row)},`, rowArt(row));
    c.lines("};", "");
  }
  if (glyphs.length > 0) c.template("glyphs");
}

function writeDeclarations(c: CWriter, { tables }: Program): void {
  const { screens, languages, port } = tables;
  c.line(`#define UI_COLUMNS ${tables.columns}`);
  c.line(`#define UI_ROWS ${tables.rows.length}`);
  c.lines(`#define UI_SCREENS ${screens.length}`, "");
  if (port) {
    c.line("/* Define it first for another address. It may be a variable. */");
    c.lines(
      "#ifndef UI_I2C_ADDRESS",
      `#define UI_I2C_ADDRESS ${hexByte(port.address)}`,
      "#endif",
      "",
    );
  }
  c.line(`typedef ${unsignedType(screens.length)} ui_screen;`);
  c.enumerate(screens.map(screenSymbol));
  if (languages.length > 0) {
    c.line(`#define UI_LANGUAGES ${languages.length}`);
    c.enumerate(languages.map(languageSymbol));
  }
  writeFieldConstants(c, tables);
  c.withCLinkage(() => {
    c.template("api");
    declareSetters(c, tables);
  });
}

function writeImplementation(c: CWriter, program: Program): void {
  const { tables, views } = program;
  c.lines("#include <string.h>", "");
  c.define({
    ...(c.has("SPLIT") ? { SPLIT_COLUMN: tables.splitColumn } : {}),
    FIRST_ROW: `${tables.firstRow}u`,
  });
  c.line(`typedef uint${tables.indexBytes * 8}_t ui_rt_index;`, "a bitmap, a part or a list");
  c.line(`typedef ${unsignedType(tables.starts.length)} ui_rt_entry;`, "a text");
  c.lines(`typedef ${unsignedType(views.length)} ui_rt_view;`, "");
  writeTables(c, program);
  writeFrame(c, tables);
  c.template("state");
  writeBus(c, tables);
  c.template("begin");
  c.template("draw");
  writeFieldDrawing(c, tables);
  c.template("paint");
  c.template("flush");
  c.template("show");
  writeSetters(c, tables);
}
