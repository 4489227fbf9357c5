import { decodeFile } from "../decode_file.ts";
import { Report } from "../diagnostic.ts";
import { Source } from "../source.ts";
import type { FileOptions } from "./files.ts";
import { knownEntries } from "./nodes.ts";
import { SECTIONS } from "./schema.ts";
import { type Node, readYaml } from "./yaml.ts";

/** A project file, parsed as YAML and no further. */
export interface Document {
  readonly source: Source;
  readonly sections: ReadonlyMap<string, Node>;
  readonly report: Report;
  /** Without `FILE_READERS`, some of its sections could not be read. */
  readonly needsFileReaders: boolean;
}

export function openDocument(
  content: string | Uint8Array,
  { file = "lcd.yaml", encoding }: FileOptions,
): Document {
  const report = new Report();
  const source = new Source(file, decodeFile(file, content, encoding));
  const sections = knownEntries(
    readYaml(source, report),
    Object.keys(SECTIONS),
    "the project",
    report,
  );
  const needsFileReaders = ["catalogues", "glyph_files", "letter_files", "pictures"].some((name) =>
    sections.has(name)
  );
  return { source, sections, report, needsFileReaders };
}
