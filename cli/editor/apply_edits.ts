import { OptionError, Report } from "../../lib/base/diagnostic.ts";
import { Source } from "../../lib/base/source.ts";
import { quote } from "../../lib/base/wording.ts";
import type { Bitmap } from "../../lib/glyph/bitmap.ts";
import { type Node, readYaml } from "../../lib/yaml/read_yaml.ts";
import { entryNamed, userEntryNamed } from "../../lib/yaml/values.ts";
import { type Outline, outlineOf } from "./outline.ts";
import {
  addEntry,
  applySplices,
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
  if (!outer) return [[addEntry(root, section, entry)]];
  if (outer.value.kind !== "map") return [replaceValue(root, outer.key, outer.value, entry)];
  const inner = userEntryNamed(outer.value, name);
  if (!inner) return [[addEntry(outer.value, name, written)]];
  return [inPlace(inner.value), replaceValue(outer.value, inner.key, inner.value, written)];
}

/** All that a document says, but for one entry of one section. */
function valuesBeside(root: Node | undefined, { section, name }: Edit): string {
  const plain = (node: Node, path: string): string[] => {
    if (path === `/${section}/${name}`) return [];
    if (node.kind === "text") {
      return path === `/${section}` && node.value === "" ? [] : [`${path}=${node.value}`];
    }
    return node.kind === "list"
      ? node.items.flatMap((item, i) => plain(item, `${path}/${i}`))
      : node.entries.flatMap(({ key, value }) =>
        plain(value, `${path}/${key.value.normalize("NFC")}`)
      );
  };
  return JSON.stringify(root ? plain(root, "") : []);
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
