// The sections that bring drawings in from files: glyph_files, letter_files and pictures.
import { Report } from "../base/diagnostic.ts";
import { checkIdentifier } from "../base/identifiers.ts";
import { plural, quote } from "../base/wording.ts";
import { artLines } from "../glyph/art.ts";
import { type Bitmap, GLYPH_HEIGHT, GLYPH_WIDTH } from "../glyph/bitmap.ts";
import { iconsByName } from "../glyph/icons.ts";
import { cutPicture, type Picture, readPictureArt } from "../glyph/picture.ts";
import type { Geometry } from "../hardware/geometry.ts";
import { sightGlyphs, withUniqueNames } from "../import/glyphs/find_glyphs.ts";
import type { FoundGlyph } from "../import/glyphs/found.ts";
import { isPng, readPng } from "../import/glyphs/png.ts";
import { type ImageOptions, readPictureDots } from "../import/glyphs/sprites.ts";
import { clusters } from "../text/spelling.ts";
import type { Node } from "../yaml/read_yaml.ts";
import { readSettings } from "../yaml/settings.ts";
import { entriesOf, itemsOf, knownEntries, named, shownText } from "../yaml/values.ts";
import type { ProjectFiles } from "./files.ts";
import type { Glyph, NamedPicture } from "./project.ts";
import { IMAGE_SETTINGS } from "./schema.ts";

interface FileEntry {
  readonly options: ImageOptions;
  /** What the cells of a sheet are, in their order. */
  readonly labels?: Node;
  readonly found: readonly { file: string; content: string | Uint8Array }[];
}

/** A path, or `{ file: path, ... }`. */
function readFileEntry(
  node: Node,
  labelKeys: string[],
  files: ProjectFiles,
  report: Report,
): FileEntry {
  if (node.kind !== "map") return { options: {}, found: files.matching(node) };
  const nodes = knownEntries(
    node,
    ["file", ...labelKeys, ...Object.keys(IMAGE_SETTINGS)],
    "this entry",
    report,
  );
  const path = nodes.get("file") ??
    report.error("missing-key", node.place, 'There is no "file" in this entry');
  return {
    options: readSettings(nodes, IMAGE_SETTINGS, report),
    labels: nodes.get(labelKeys[0]!),
    found: path ? files.matching(path) : [],
  };
}

function readSightings(
  node: Node | undefined,
  key: "names" | "chars",
  files: ProjectFiles,
  report: Report,
): FoundGlyph[] {
  return itemsOf(node).flatMap((item) => {
    const { options, labels, found } = readFileEntry(item, [key], files, report);
    const texts = itemsOf(labels).flatMap((label) => shownText(label, report) ?? []);
    if (key === "names") {
      for (const text of texts) checkIdentifier(named(text), "glyph", report);
    }
    const given = texts.flatMap(({ value }): Partial<FoundGlyph>[] =>
      key === "names" ? [{ name: value }] : clusters(value).map(({ char }) => ({ char }))
    );
    const before = report.errorCount;
    const glyphs = found.flatMap(({ file, content }) => {
      // What it passes over is news only if a row may name it.
      const own = new Report();
      const text = isPng(content) ? content : files.textOf(file, content)?.text ?? "";
      const seen = sightGlyphs(text, { ...options, file }, own);
      const isWanted = (name = ""): boolean =>
        item.place.source.text.includes(`{${name}}`) || iconsByName().has(name);
      report.include(
        own.diagnostics.filter(({ severity, message }) =>
          severity === "error" || isWanted(message.match(/"(\w+)"/)?.[1])
        ),
      );
      return withUniqueNames(seen).filter(({ rows }) =>
        labels || !isPng(content) || rows.some(Boolean)
      );
    }).map((glyph, index) => ({ ...glyph, ...given[index] }));
    const usable = (labels ? glyphs.slice(0, given.length) : glyphs).filter(({ char }) =>
      key === "names" || char
    );
    if (
      found.length > 0 && report.errorCount === before && usable.length < Math.max(1, given.length)
    ) {
      const message = `Found ${
        plural(usable.length, key === "names" ? "glyph" : "letter")
      } there, expected ${given.length || "some"}`;
      const hint = `"lcdsmith glyph" shows what a file has.${
        key === "chars" ? ' Unless it is a font, list its letters as "chars".' : ""
      }`;
      report.error("no-glyphs", item.place, message, hint);
    }
    return usable;
  });
}

export function readGlyphFiles(
  node: Node | undefined,
  files: ProjectFiles,
  report: Report,
): Glyph[] {
  return readSightings(node, "names", files, report).map(({ name, rows, place }) => ({
    name: name!,
    rows,
    place,
  }));
}

/** Of two files that draw a letter, the first counts. */
export function readLetterFiles(
  node: Node | undefined,
  files: ProjectFiles,
  report: Report,
): Map<string, Bitmap> {
  return new Map(
    readSightings(node, "chars", files, report).reverse().map(({ char, rows }) => [char!, rows]),
  );
}

export function readPictures(
  node: Node | undefined,
  geometry: Geometry,
  files: ProjectFiles,
  report: Report,
): NamedPicture[] {
  return entriesOf(node, '"pictures"', report).map(({ key, value }) => {
    const what = `picture ${quote(key.value)}`;
    const [across, down] = [geometry.columns * GLYPH_WIDTH, geometry.rows.length * GLYPH_HEIGHT];
    const fits = (width: number, height: number): boolean | undefined =>
      width > 0 && height > 0 && width <= across && height <= down || report.error(
        "picture-size",
        key.place,
        `The ${what} is ${width}x${height} dots, and the display has ${across}x${down}`,
        "If each dot of an image is several pixels, write { file: ..., scale: 4 }.",
      );
    checkIdentifier(named(key), "picture", report);
    let cells: Picture | undefined;
    if (value.kind === "text" && value.style === "literal") {
      const lines = artLines(value);
      if (fits(lines[0]?.value.length ?? 0, lines.length)) {
        cells = readPictureArt(lines, what, report);
      }
    } else {
      const { options, found: [first] } = readFileEntry(value, [], files, report);
      const image = first &&
        (isPng(first.content) ? readPng(first.content, value.place, report) : report.error(
          "image",
          value.place,
          `${quote(first.file)} is not a PNG`,
          'Name a PNG, or write "|" and dot art.',
        ));
      const dots = image && readPictureDots(image, options);
      if (
        dots && !options.scale && dots.width < image.width && image.width <= across &&
        image.height <= down
      ) {
        const scale = image.width / dots.width;
        const fact = `The ${what} is taken to have ${scale} pixels across each dot`;
        report.warn(
          "picture-size",
          value.place,
          fact,
          `Write { file: ..., scale: ${scale} } if so, or scale: 1.`,
        );
      }
      if (dots && fits(dots.width, dots.height)) {
        cells = cutPicture(dots.width, dots.height, dots.isOn);
      }
    }
    return { ...named(key), cells: cells ?? cutPicture(1, 1, () => false) };
  });
}
