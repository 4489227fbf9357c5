import { Report } from "../../lib/base/diagnostic.ts";
import { Source } from "../../lib/base/source.ts";
import type { Bitmap } from "../../lib/glyph/bitmap.ts";
import { readRows } from "../../lib/project/screens/read_rows.ts";
import { readBitmap } from "../../lib/yaml/read_bitmap.ts";
import { type Entry, readYaml } from "../../lib/yaml/read_yaml.ts";
import { entryNamed, named } from "../../lib/yaml/values.ts";

/** What the editor can change, by name. As a set of edits, it has only what changed. */
export interface Outline {
  readonly glyphs: readonly (readonly [name: string, rows: Bitmap])[];
  readonly screens: readonly (readonly [name: string, rows: readonly string[]])[];
}

/** Leaves out what has errors, since an edit could not keep the rest of it. */
export function outlineOf(text: string): Outline {
  const report = new Report(Infinity);
  const root = readYaml(new Source("", text), report);
  const readAll = <T>(section: string, read: (entry: Entry) => T): (readonly [string, T])[] => {
    const node = entryNamed(root, section)?.value;
    return (node?.kind === "map" ? node.entries : []).flatMap((entry) => {
      const before = report.errorCount;
      const value = read(entry);
      return report.errorCount === before ? [[named(entry.key).name, value] as const] : [];
    });
  };
  return {
    glyphs: readAll("glyphs", ({ value }) => readBitmap(value, value.place, "", report)),
    screens: readAll("screens", ({ value }) => readRows(value, report).map((row) => row.value)),
  };
}
