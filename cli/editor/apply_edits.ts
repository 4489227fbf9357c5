import { OptionError, Report } from "../../lib/base/diagnostic.ts";
import { sniffEncoding } from "../../lib/base/encodings.ts";
import { groupBy } from "../../lib/base/group_by.ts";
import { Source } from "../../lib/base/source.ts";
import { quote } from "../../lib/base/wording.ts";
import { type Node, readYaml } from "../../lib/yaml/read_yaml.ts";
import { entryNamed } from "../../lib/yaml/values.ts";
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
  const inner = entryNamed(outer.value, name);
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

/** Reads the result again, and takes it only if that one thing has changed. */
function applyEdit(text: string, edit: Edit): string {
  const rowsIn = (text: string): string | undefined =>
    shown(outlineOf(text)[edit.section].find(([name]) => name === edit.name)?.[1]);
  const report = new Report();
  const root = readYaml(new Source("", text), report);
  const isFaulty = entryNamed(entryNamed(root, edit.section)?.value, edit.name) &&
    rowsIn(text) === undefined;
  const others = valuesBeside(root, edit);
  for (const splices of report.errorCount > 0 || isFaulty ? [] : waysOf(edit, root, text)) {
    const edited = applySplices(text, splices);
    const check = new Report();
    const rest = valuesBeside(readYaml(new Source("", edited), check), edit);
    if (
      check.errorCount === 0 && rest === others &&
      rowsIn(edited) === shown(edit.rows)
    ) return edited;
  }
  throw new OptionError(
    `Cannot write ${quote(edit.name)} under "${edit.section}" without touching anything else. ` +
      "Check its name, mend the file's errors, or remove any YAML anchor on it.",
  );
}

/** The text of a project with some glyphs and screens changed or added, and all else as it was. */
export function applyEdits(text: string, { glyphs, screens }: Outline): string {
  return [
    ...glyphs.map(([name, rows]): Edit => (
      {
        section: "glyphs",
        name,
        rows,
        written: writtenGlyph(rows),
        inPlace: (old) => redrawGlyph(old, rows),
      }
    )),
    ...screens.map(([name, rows]): Edit => (
      {
        section: "screens",
        name,
        rows,
        written: writtenScreen(rows),
        inPlace: (old) => rewriteScreen(old, rows),
      }
    )),
  ].reduce(applyEdit, new Source("", text).text);
}

/** Applies edits to a file's bytes, and keeps its encoding, its mark and its line ends. */
export function editFile(bytes: Uint8Array, edits: Outline): Uint8Array {
  const encoding = sniffEncoding(bytes) ?? "utf-8";
  const old = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const encode = (text: string): Uint8Array => {
    if (encoding === "utf-8") return new TextEncoder().encode(text);
    const view = new DataView(new ArrayBuffer(2 * text.length));
    for (let i = 0; i < text.length; i++) {
      view.setUint16(2 * i, text.charCodeAt(i), encoding === "utf-16le");
    }
    return new Uint8Array(view.buffer);
  };
  if (encode(old).length !== bytes.length || old.includes("\uFFFD")) {
    throw new OptionError("The editor writes only Unicode. Save the project as UTF-8 first.");
  }
  const mark = old.startsWith("\uFEFF") ? "\uFEFF" : "";
  const endings = groupBy(
    old.slice(mark.length).matchAll(/([^\r\n]*)(\r\n|\r|\n|$)/g),
    ([, line]) => line,
  );
  const usual = old.match(/\r\n|\r|\n/)?.[0] ?? "\n";
  const edited = applyEdits(old, edits)
    .replace(
      /([^\n]*)(\n|$)/g,
      (_, line, end) => line + (end && (endings.get(line)?.shift()?.[2] || usual)),
    );
  return encode(mark + edited);
}
