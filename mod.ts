/**
 * Compiles glyphs and screens for HD44780-family character LCDs into C, Python or TypeScript, and
 * verifies them on an emulator. Nothing here needs a permission.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { compile, emitC } from "@lcdsmith/lcdsmith";
 *
 * const program = compile('screens: { status: ["Oven{fill}180°C", "ガス OK"] }');
 * assert.match(emitC(program), /UI_SCREEN_STATUS/);
 * ```
 *
 * @module
 */

export { check, compile } from "./lib/build.ts";
export type { Program } from "./lib/compile/program.ts";
export { type Diagnostic, InputError } from "./lib/base/diagnostic.ts";
export { type COptions, emitC } from "./lib/emit/c/header.ts";
export { cLiteral } from "./lib/emit/c/literal.ts";
export { emitJson } from "./lib/emit/json.ts";
export { emitPython } from "./lib/emit/python/module.ts";
export { emitTypeScript } from "./lib/emit/typescript/module.ts";
export type { Transfer } from "./lib/emulator/controller/chip.ts";
export type { BenchOptions, Emulation } from "./lib/emulator/emulation.ts";
export { Emulator } from "./lib/emulator/emulator.ts";
export { screenDifferences } from "./lib/emulator/expect.ts";
export type { Finding } from "./lib/emulator/controller/findings.ts";
export type { DisplayState, St7032Settings } from "./lib/emulator/controller/state.ts";
export { emulate } from "./lib/emulator/trace/emulate.ts";
export type { TraceInput } from "./lib/emulator/trace/byte_stream.ts";
export type { EmulateOptions } from "./lib/emulator/trace/reader.ts";
export { parseGlyph } from "./lib/glyph/art.ts";
export { glyphArt } from "./lib/glyph/bitmap.ts";
export { icons, type NamedGlyph } from "./lib/glyph/icons.ts";
export {
  findGlyphs,
  type FindGlyphsOptions,
  type FoundGlyphs,
} from "./lib/import/glyphs/find_glyphs.ts";
export type { ImageOptions } from "./lib/import/glyphs/dots.ts";
export type { DisplayOptions } from "./lib/hardware/display.ts";
export type { FileOptions } from "./lib/project/files.ts";
export type { CompileOptions } from "./lib/project/read_project.ts";
export { starter } from "./lib/project/starters.ts";
export { formatDiagnostic } from "./lib/render/diagnostic.ts";
export {
  displayImage,
  type ImageFormat,
  previewImage,
  type PreviewImageOptions,
} from "./lib/render/image/images.ts";
export type { LookOptions } from "./lib/render/image/look.ts";
export { preview, type PreviewOptions } from "./lib/render/preview.ts";
export { type RomCharacter, romChart } from "./lib/render/rom_chart.ts";
export type { ShotOptions } from "./lib/render/screenshots.ts";
export type { TerminalStyle } from "./lib/render/terminal.ts";
export { decode } from "./lib/text/decode.ts";
export { encode, type Encoded, type EncodeOptions } from "./lib/text/encode.ts";
export type { SlotGlyph } from "./lib/text/slot_glyphs.ts";
