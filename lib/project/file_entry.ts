import type { Report } from "../base/diagnostic.ts";
import type { Place } from "../base/source.ts";
import type { ImageOptions } from "../import/glyphs/dots.ts";
import type { Node, TextNode } from "../yaml/read_yaml.ts";
import { readSettings } from "../yaml/settings.ts";
import { itemsOf, knownEntries, shownText } from "../yaml/values.ts";
import type { ProjectFiles } from "./files.ts";
import { IMAGE_SETTINGS } from "./schema.ts";

/** An item of `glyph_files` or `letter_files`, or the file of a picture. */
export interface FileEntry {
  readonly place: Place;
  readonly options: ImageOptions;
  /** The `names` or `chars` of the glyphs, in their order. */
  readonly labels?: Node;
  readonly matches: readonly { file: string; content: string | Uint8Array }[];
}

/** A path, or `{ file: path, ... }`. */
export function readFileEntry(
  node: Node,
  files: ProjectFiles,
  report: Report,
  labelKey?: "names" | "chars",
): FileEntry {
  const { place } = node;
  if (node.kind !== "map") return { place, options: {}, matches: files.matching(node) };
  const keys = ["file", ...labelKey ? [labelKey] : [], ...Object.keys(IMAGE_SETTINGS)];
  const nodes = knownEntries(node, keys, "this entry", report);
  const path = nodes.get("file");
  if (!path) report.error("missing-key", place, 'There is no "file" in this entry');
  return {
    place,
    options: readSettings(nodes, IMAGE_SETTINGS, report),
    labels: labelKey && nodes.get(labelKey),
    matches: path ? files.matching(path) : [],
  };
}

export function labelTexts({ labels }: FileEntry, report: Report): TextNode[] {
  return itemsOf(labels).flatMap((label) => shownText(label, report) ?? []);
}
