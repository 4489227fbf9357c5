// Writes what was typed or drawn into a project's text.
import { Source } from "../../lib/base/source.ts";
import type { Bitmap } from "../../lib/glyph/bitmap.ts";
import type { Entry, MapNode, Node } from "../../lib/yaml/nodes.ts";
import { entryNamed } from "../../lib/yaml/values.ts";
import { changeCarefully, waysToAdd, waysToAddTo } from "./careful_change.ts";
import { applyOperations } from "./operations.ts";
import { allItemsIn, type Outline, outlineOf, translationOf } from "./outline.ts";
import { redrawGlyph } from "./redraw_glyph.ts";
import {
  blockKey,
  prependEntry,
  quoted,
  replaceValue,
  rewriteScreen,
  type Splice,
  type Written,
  writtenGlyph,
  writtenInline,
  writtenScreen,
} from "./splices.ts";
import {
  hasKeys,
  isMapping,
  languagesIn,
  type Member,
  memberNamed,
  membersUnder,
  parse,
  rowsKeyOf,
  screensIn,
  textKeyOf,
} from "./tree.ts";

type Rows = readonly (number | string)[];

interface Edit {
  readonly section: keyof Outline;
  readonly name: string;
  readonly rows: Rows;
  /** As a new entry. */
  readonly written: Written;
  /** Ways to change the entry that is there. */
  readonly ways: (member: Member) => Splice[][];
}

const MEMBERS: Readonly<Record<keyof Outline, (root: Node | undefined) => Member[]>> = {
  glyphs: (root) => membersUnder(root, "glyphs"),
  screens: screensIn,
  items: allItemsIn,
  messages: (root) => membersUnder(root, "messages"),
};

/** The text of a project with some entries changed or added, and all else as it was. */
export function applyEdits(text: string, edits: Partial<Outline>): string {
  const { glyphs = [], screens = [], items = [], messages = [] } = edits;
  const start = items.map(([name]) => name).reduce(withItem, new Source("", text).text);
  const languages = messages.length > 0 ? languagesIn(parse(start).root) : [];
  return [
    ...glyphs.map(([name, rows]) => glyphEdit(name, rows)),
    ...screens.map(([name, rows]) => screenEdit(name, rows)),
    ...items.map(([name, rows]) => itemEdit(name, rows)),
    ...messages.map(([name, texts]) => messageEdit(name, texts, languages)),
  ].reduce(applyEdit, start);
}

/** An edit may have been kept though its item has gone from the file. */
function withItem(text: string, name: string): string {
  if (memberNamed(allItemsIn(parse(text).root), name)) return text;
  const [screen = "", item = ""] = name.split(" ");
  return applyOperations(text, [{ kind: "addItem", screen, item }]);
}

function applyEdit(text: string, edit: Edit): string {
  const { name, written } = edit;
  const section = edit.section === "items" ? "screens" : edit.section;
  const find = (root: Node | undefined): Member | undefined =>
    memberNamed(MEMBERS[edit.section](root), name);
  const shownIn = (text: string): string | undefined =>
    shown(outlineOf(text)[edit.section].find(([other]) => other === name)?.[1]);
  const ways = (root: Node | undefined): Splice[][] => {
    const member = find(root);
    if (!member) return waysToAddTo(section, name, written, root, text);
    const hasErrors = shownIn(text) === undefined;
    if (hasErrors) return [];
    // An entry of the section's own wins over one that `<<` brings in, and leaves that one alone.
    const canOverride = !hasKeys(member.entry.value) || edit.section === "glyphs";
    return member.entry.merged && canOverride
      ? waysToAdd(member.map, name, written)
      : edit.ways(member);
  };
  const isDone = (edited: string): boolean => shownIn(edited) === shown(edit.rows);
  return changeCarefully(text, { section, name, find: (root) => find(root)?.entry, ways, isDone });
}

/** Blanks at the end of a screen show nothing, and a block cannot keep them. */
function shown(rows: Rows | undefined): string | undefined {
  return rows?.join("\n").trimEnd();
}

function replace(map: MapNode, { key, value }: Entry, written: Written): Splice[] {
  return replaceValue(map, key, value, written);
}

function glyphEdit(name: string, rows: Bitmap): Edit {
  const written = writtenGlyph(rows);
  const ways = (
    { map, entry }: Member,
  ): Splice[][] => [redrawGlyph(entry.value, rows), replace(map, entry, written)];
  return { section: "glyphs", name, rows, written, ways };
}

function screenEdit(name: string, rows: readonly string[]): Edit {
  const written = writtenScreen(rows);
  const rewrite = (
    map: MapNode,
    entry: Entry,
  ): Splice[][] => [rewriteScreen(entry.value, rows), replace(map, entry, written)];
  const ways = (screen: Member): Splice[][] => {
    if (!isMapping(screen)) return rewrite(screen.map, screen.entry);
    const map = screen.entry.value as MapNode;
    const entry = entryNamed(map, rowsKeyOf(screen));
    if (!entry) return [[prependEntry(map, "rows", written, entryNamed(map, "menu"))]];
    // A row that has been emptied goes back to the menu.
    const used = rows.slice(0, rows.findLastIndex(Boolean) + 1);
    return used.length < rows.length
      ? [replace(map, entry, writtenScreen(used))]
      : rewrite(map, entry);
  };
  return { section: "screens", name, rows, written, ways };
}

function itemEdit(name: string, rows: readonly string[]): Edit {
  const written = writtenInline(quoted(rows[0] ?? ""));
  const ways = (item: Member): Splice[][] => {
    const { value } = item.entry;
    if (!hasKeys(value)) return [replace(item.map, item.entry, written)];
    const entry = entryNamed(value, textKeyOf(item));
    return entry ? [replace(value, entry, written)] : waysToAdd(value, textKeyOf(item), written);
  };
  return { section: "items", name, rows, written, ways };
}

function messageEdit(name: string, texts: readonly string[], languages: readonly string[]): Edit {
  const given = languages.map((language, index) => ({ language, text: texts[index] ?? "" }));
  const pairs = given.filter(({ text }) => text !== "").map(({ language, text }) =>
    `${blockKey(language)}: ${quoted(text)}`
  );
  const isTranslated = texts.slice(1).some(Boolean);
  const written = writtenInline(isTranslated ? `{ ${pairs.join(", ")} }` : quoted(texts[0] ?? ""));
  const inPlace = (message: Entry, map: MapNode): Splice[] =>
    given.flatMap(({ language, text }) => {
      const entry = translationOf(message, language, languages);
      const inline = writtenInline(quoted(text));
      if (!entry) return text === "" ? [] : waysToAdd(map, language, inline)[0]!;
      return entry.value.kind === "text" && entry.value.value === text
        ? []
        : replace(map, entry, inline);
    });
  const ways = ({ map, entry }: Member): Splice[][] => {
    const afresh = replace(map, entry, written);
    return hasKeys(entry.value) ? [inPlace(entry, entry.value), afresh] : [afresh];
  };
  return { section: "messages", name, rows: texts, written, ways };
}
