import { Report } from "../base/diagnostic.ts";
import { decodeFile } from "../base/encodings.ts";
import { Source } from "../base/source.ts";
import { type Node, readYaml } from "../yaml/read_yaml.ts";
import { knownEntries } from "../yaml/values.ts";
import type { FileOptions } from "./files.ts";
import { SECTIONS } from "./schema.ts";

/** A project file, parsed as YAML and no further. */
export interface Document {
  readonly source: Source;
  readonly sections: ReadonlyMap<string, Node>;
  readonly report: Report;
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
  return { source, sections, report };
}
