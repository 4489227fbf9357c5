import { Report } from "../base/diagnostic.ts";
import { checkDecoded, decodeLoosely } from "../base/encodings.ts";
import { sliceText, type Source, splitLines } from "../base/source.ts";
import { type Entry, type Node, readYaml } from "../yaml/read_yaml.ts";
import { knownEntries } from "../yaml/values.ts";
import { knownSpelling } from "../base/options.ts";
import type { FileOptions } from "./files.ts";
import { SECTIONS } from "./schema.ts";

/** A project file, parsed as YAML and no further. */
export interface Document {
  readonly source: Source;
  readonly sections: ReadonlyMap<string, Node>;
  readonly report: Report;
}

const SECTION_NAMES = Object.keys(SECTIONS);

export function openDocument(
  content: string | Uint8Array,
  { file = "lcd.yaml", encoding }: FileOptions,
): Document {
  const report = new Report();
  const source = decodeLoosely(file, content, encoding);
  const root = readYaml(source, report);
  if (source.text.includes("\uFFFD")) refuseUndecoded(source, root);
  const project = root?.kind === "map"
    ? { ...root, entries: root.entries.filter((entry) => !isForAnchors(entry)) }
    : root;
  return { source, sections: knownEntries(project, SECTION_NAMES, "the project", report), report };
}

/** YAML has no place for what is only there to be merged, so people make up a section. */
function isForAnchors({ key, value }: Entry): boolean {
  if (knownSpelling(key.value, SECTION_NAMES)) return false;
  return value.aliased === true || /^(?:x-|\.)\w/.test(key.value);
}

/** Only a comment may have bytes that are not in the file's encoding. */
function refuseUndecoded(source: Source, root: Node | undefined): void {
  const report = new Report(Infinity);
  const visit = (node: Node): void => {
    if (node.kind === "text") checkDecoded(node, report);
    else if (node.kind === "list") node.items.forEach(visit);
    else for (const { key, value } of node.entries) [key, value].forEach(visit);
  };
  if (root) visit(root);
  // Such bytes may also be why YAML could not read the file.
  for (const line of splitLines(source.slice())) {
    checkDecoded(sliceText(line, 0, line.value.search(/#|$/)), report);
  }
  report.throwIfFailed();
}
