import { OptionError, Report } from "../../lib/base/diagnostic.ts";
import { knownSpelling } from "../../lib/base/options.ts";
import { Source } from "../../lib/base/source.ts";
import { quote } from "../../lib/base/wording.ts";
import type { Bitmap } from "../../lib/glyph/bitmap.ts";
import { SECTIONS } from "../../lib/project/schema.ts";
import type { Entry, MapNode, Node } from "../../lib/yaml/nodes.ts";
import { readYaml } from "../../lib/yaml/read_yaml.ts";
import { entryNamed, isEmpty, userEntryNamed } from "../../lib/yaml/values.ts";
import { type Outline, outlineOf } from "./outline.ts";
import {
  appendEntry,
  applySplices,
  prependEntry,
  redrawGlyph,
  replaceValue,
  rewriteScreen,
  type Splice,
  type Written,
  writtenEntry,
  writtenGlyph,
  writtenScreen,
} from "./splices.ts";

interface Edit {
  readonly section: keyof Outline;
  readonly name: string;
  readonly rows: readonly (number | string)[];
  readonly written: Written;
  readonly inPlace: (old: Node) => Splice[];
}

/** Ways to make an edit, the least intrusive first. */
function waysOf(
  { section, name, written, inPlace }: Edit,
  root: Node | undefined,
  text: string,
): Splice[][] {
  const entry = writtenEntry(name, written);
  if (root?.kind !== "map") {
    const gap = /[^\n]$/.test(text) ? "\n" : "";
    return [[[text.length, text.length, `${gap}${section}:${entry.inBlock("")}\n`]]];
  }
  const outer = entryNamed(root, section);
  if (!outer) return waysToAdd(root, section, entry);
  if (outer.value.kind !== "map") return [replaceValue(root, outer.key, outer.value, entry)];
  const inner = userEntryNamed(outer.value, name);
  // An entry of the section's own wins over one that `<<` brings in, and leaves that one alone.
  if (!inner || inner.merged) return waysToAdd(outer.value, name, written);
  return [inPlace(inner.value), replaceValue(outer.value, inner.key, inner.value, written)];
}

/** After an alias or a `<<`, the end of a mapping is not known. Its start always is. */
function waysToAdd(map: MapNode, name: string, value: Written): Splice[][] {
  return [[appendEntry(map, name, value)], [prependEntry(map, name, value)]];
}

/** All that a document says, but for one entry of one section. */
function valuesBeside(root: Node | undefined, { section, name }: Edit): string {
  if (root?.kind !== "map") return root ? root.kind : "";
  const own = entryNamed(root, section);
  const edited = userEntryNamed(own?.value, name);
  const values = root.entries.flatMap((entry) => {
    if (entry === own && isEmpty(entry.value)) return [];
    // The section may be an alias of one that is there only to hold the anchor.
    const isOtherSection = entry !== own && knownSpelling(entry.key.value, Object.keys(SECTIONS));
    return valuesIn(entry.value, [entry.key.value], isOtherSection ? undefined : edited);
  });
  return values.sort().join("\n");
}

/** A line for each text, with its path. */
function valuesIn(node: Node, path: readonly (string | number)[], except?: Entry): string[] {
  if (node.kind === "text") return [JSON.stringify([...path, node.value])];
  if (node.kind === "list") {
    return node.items.flatMap((item, i) => valuesIn(item, [...path, i], except));
  }
  return node.entries.filter((entry) => entry !== except)
    .flatMap(({ key, value }) => valuesIn(value, [...path, key.value], except));
}

/** Blanks at the end of a screen show nothing, and a block cannot keep them. */
function shown(rows: readonly (number | string)[] | undefined): string | undefined {
  return rows?.join("\n").trimEnd();
}

function rowsIn(text: string, { section, name }: Edit): string | undefined {
  const entry = outlineOf(text)[section].find(([other]) => other === name);
  return shown(entry?.[1]);
}

function parse(text: string): { root?: Node; isValid: boolean } {
  const report = new Report();
  const root = readYaml(new Source("", text), report);
  return { root, isValid: report.errorCount === 0 };
}

function refusal({ section, name }: Edit): OptionError {
  return new OptionError(
    `Cannot write ${quote(name)} under "${section}" without touching anything else. ` +
      "Check its name, mend the file's errors, or remove any YAML anchor on it.",
  );
}

/** Reads the result again, and takes it only if that one thing has changed. */
function applyEdit(text: string, edit: Edit): string {
  const { root, isValid } = parse(text);
  const exists = userEntryNamed(entryNamed(root, edit.section)?.value, edit.name) !== undefined;
  const hasErrors = exists && rowsIn(text, edit) === undefined;
  if (!isValid || hasErrors) throw refusal(edit);

  const others = valuesBeside(root, edit);
  for (const splices of waysOf(edit, root, text)) {
    const edited = applySplices(text, splices);
    const result = parse(edited);
    const keepsOthers = result.isValid && valuesBeside(result.root, edit) === others;
    if (keepsOthers && rowsIn(edited, edit) === shown(edit.rows)) return edited;
  }
  throw refusal(edit);
}

function glyphEdit(name: string, rows: Bitmap): Edit {
  const inPlace = (old: Node): Splice[] => redrawGlyph(old, rows);
  return { section: "glyphs", name, rows, written: writtenGlyph(rows), inPlace };
}

function screenEdit(name: string, rows: readonly string[]): Edit {
  const inPlace = (old: Node): Splice[] => rewriteScreen(old, rows);
  return { section: "screens", name, rows, written: writtenScreen(rows), inPlace };
}

/** The text of a project with some glyphs and screens changed or added, and all else as it was. */
export function applyEdits(text: string, { glyphs, screens }: Outline): string {
  const edits = [
    ...glyphs.map(([name, rows]) => glyphEdit(name, rows)),
    ...screens.map(([name, rows]) => screenEdit(name, rows)),
  ];
  return edits.reduce(applyEdit, new Source("", text).text);
}
