import { type Diagnostic, OptionError } from "../../base/diagnostic.ts";
import { LIMITS } from "../../base/limits.ts";
import { pick } from "../../base/options.ts";
import type { Program } from "../../compile/program.ts";
import {
  type Screenshot,
  type ScreenshotOptions,
  takeScreenshots,
  titleOf,
} from "../screenshots.ts";
import { type Figure, figuresAsHtml } from "./html.ts";
import { type Look, lookOf, type LookOptions } from "./look.ts";
import { sheetAsPng } from "./png.ts";
import { layOutSheet, type Sheet } from "./sheet.ts";
import { sheetAsSvg } from "./svg.ts";

/** The kinds of picture. */
export type ImageFormat = "png" | "svg" | "html";

/** Options of `previewImage`. */
export interface PreviewImageOptions extends ScreenshotOptions, LookOptions {}

interface Page {
  readonly title: string;
  readonly figures: readonly Figure[];
  readonly across: number;
  readonly look: Look;
  readonly warnings: readonly Diagnostic[];
}

function sheetOf({ figures, across, look }: Page): Sheet {
  const sheet = layOutSheet(figures, across, look);
  if (sheet.width * sheet.height <= LIMITS.previewPixels) return sheet;
  throw new OptionError(
    `${figures.length} displays are too many for one image. Write .html, or pick with --screen or --languages.`,
  );
}

const WRITERS: Readonly<Record<ImageFormat, (page: Page) => Uint8Array>> = {
  png: (page) => sheetAsPng(sheetOf(page)),
  svg: (page) => new TextEncoder().encode(sheetAsSvg(sheetOf(page))),
  html: ({ title, figures, warnings, look }) =>
    new TextEncoder().encode(figuresAsHtml(title, figures, warnings, look)),
};

function screenFigure(screenshot: Screenshot): Figure {
  const { dots, screen, slots, text } = screenshot;
  return { dots, caption: titleOf(screenshot), heading: screen, note: slots, text };
}

function glyphFigure({ name, rows }: Program["glyphs"][number]): Figure {
  return { dots: [[rows]], caption: name, heading: "Glyphs" };
}

/** A column for each language, or else as many as make the sheet about square. */
function figuresAcross(screenshots: readonly Screenshot[], figureCount: number): number {
  const languages = new Set(screenshots.map(({ language }) => language)).size;
  if (languages > 1) return languages;
  const widthToHeight = screenshots.length > 0 ? 3 : 1;
  return Math.ceil(Math.sqrt(figureCount / widthToHeight));
}

/**
 * Draws screens as the glass shows them, and returns the bytes of the file. A project without
 * screens shows its glyphs.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { compile } from "@lcdsmith/lcdsmith";
 *
 * const svg = previewImage(compile("screens: { home: [Hello] }"), "svg", { look: "grey" });
 * assert.match(new TextDecoder().decode(svg), /<title>home<\/title>/);
 * ```
 */
export function previewImage(
  program: Program,
  format: ImageFormat,
  options: PreviewImageOptions = {},
): Uint8Array {
  const { display, glyphs, warnings } = program;
  const screenshots = takeScreenshots(program, options);
  const figures = screenshots.length > 0 ? screenshots.map(screenFigure) : glyphs.map(glyphFigure);
  if (figures.length === 0) throw new OptionError("The project has no screen or glyph to show");
  return pick("format", WRITERS, format)({
    title: `Screens for a ${display.geometry.name} display with ROM ${display.rom.name}`,
    figures,
    across: figuresAcross(screenshots, figures.length),
    look: lookOf(options, display.module),
    warnings,
  });
}

/**
 * Draws the `dots` of an emulated display, and returns the bytes of the file.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { emulate } from "@lcdsmith/lcdsmith";
 *
 * const png = displayImage(emulate("C:80 D:48 D:69").dots, "png", { module: "c204" });
 * assert.equal(String.fromCharCode(...png.subarray(1, 4)), "PNG");
 * ```
 */
export function displayImage(
  dots: readonly (readonly (readonly number[])[])[],
  format: ImageFormat,
  options: LookOptions = {},
): Uint8Array {
  const page = {
    title: "A character display",
    figures: [{ dots, heading: "" }],
    across: 1,
    warnings: [],
  };
  return pick("format", WRITERS, format)({ ...page, look: lookOf(options) });
}
