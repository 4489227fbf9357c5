import { OptionError } from "../../base/diagnostic.ts";
import { hexByte, quote } from "../../base/wording.ts";
import type { Program } from "../../compile/program.ts";
import { glyphSymbol } from "../../compile/symbols.ts";
import { rowArt } from "../../glyph/bitmap.ts";
import { banner } from "../banner.ts";
import { declareScreens, featuresOf, writeScreens } from "./screens.ts";
import { declareStrings, writeStrings } from "./strings.ts";
import { CWriter } from "./writer.ts";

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
  const body = bodyOf(program);
  c.line("", banner(program));
  if (body) c.line("/* In one source file, #define UI_IMPLEMENTATION before you include this. */");
  c.lines("#ifndef UI_RT_DECLARED", "#define UI_RT_DECLARED", "");
  c.template("flash");
  writeGlyphs(c, program);
  body?.declare(c, program);
  c.line("#endif");
  if (body) {
    c.lines("", "#if defined(UI_IMPLEMENTATION) && !defined(UI_RT_DEFINED)");
    c.lines("#define UI_RT_DEFINED", "");
    c.template("sdcc_start");
    body.define(c, program);
    c.template("sdcc_end");
    c.line("#endif");
  }
  return c.toString();
}

interface Body {
  declare(c: CWriter, program: Program): void;
  define(c: CWriter, program: Program): void;
}

/** A project with only glyphs has none. */
function bodyOf({ screens, strings }: Program): Body | undefined {
  if (screens.length > 0) return { declare: declareScreens, define: writeScreens };
  if (strings.length > 0) return { declare: declareStrings, define: writeStrings };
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
