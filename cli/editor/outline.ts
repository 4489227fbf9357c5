import { Report } from "../../lib/base/diagnostic.ts";
import type { Bitmap } from "../../lib/glyph/bitmap.ts";
import { findLanguage } from "../../lib/import/catalogues/languages.ts";
import { readRows } from "../../lib/project/screens/read_rows.ts";
import type { Entry, Node } from "../../lib/yaml/nodes.ts";
import { readBitmap } from "../../lib/yaml/read_bitmap.ts";
import { entryNamed, shownText } from "../../lib/yaml/values.ts";
import {
  hasKeys,
  isMapping,
  itemsIn,
  languagesIn,
  type Member,
  membersUnder,
  parse,
  rowsKeyOf,
  screensIn,
  textKeyOf,
} from "./tree.ts";

type Named<Value> = readonly (readonly [name: string, value: Value])[];

/** What the editor can type over or draw, by name. As a set of edits, it has only what changed. */
export interface Outline {
  readonly glyphs: Named<Bitmap>;
  readonly screens: Named<readonly string[]>;
  /** Each is named by its screen, a space and its own name, and has one text. */
  readonly items: Named<readonly string[]>;
  /** Each has a text for each language. */
  readonly messages: Named<readonly string[]>;
}

/** Leaves out what has errors, since an edit could not keep the rest of it. */
export function outlineOf(text: string): Outline {
  const { root } = parse(text);
  const report = new Report(Infinity);
  const readAll = <T>(members: readonly Member[], read: (member: Member) => T): Named<T> =>
    members.flatMap((member) => {
      const before = report.errorCount;
      const value = read(member);
      return report.errorCount === before ? [[member.name, value] as const] : [];
    });
  const textOf = (node: Node | undefined): string => (node && shownText(node, report)?.value) ?? "";
  const languages = languagesIn(root);
  return {
    glyphs: readAll(
      membersUnder(root, "glyphs"),
      ({ entry }) => readBitmap(entry.value, entry.value.place, "", report),
    ),
    screens: readAll(
      screensIn(root),
      (screen) => readRows(rowsNodeOf(screen), report).map((row) => row.value),
    ),
    items: readAll(allItemsIn(root), (item) => [textOf(textNodeOf(item))]),
    messages: readAll(
      membersUnder(root, "messages"),
      ({ entry }) =>
        languages.map((language) => textOf(translationOf(entry, language, languages)?.value)),
    ),
  };
}

/** With the names that they have in an outline. */
export function allItemsIn(root: Node | undefined): Member[] {
  return screensIn(root).flatMap((screen) =>
    itemsIn(screen).map((item) => ({ ...item, name: `${screen.name} ${item.name}` }))
  );
}

/** A message that is one text is in the first language. */
export function translationOf(
  message: Entry,
  language: string,
  languages: readonly string[],
): Entry | undefined {
  if (!hasKeys(message.value)) return language === languages[0] ? message : undefined;
  return message.value.entries.find(({ key }) => findLanguage(key.value, languages) === language);
}

function rowsNodeOf(screen: Member): Node | undefined {
  const { value } = screen.entry;
  return isMapping(screen) ? entryNamed(value, rowsKeyOf(screen))?.value : value;
}

function textNodeOf(item: Member): Node | undefined {
  const { value } = item.entry;
  return hasKeys(value) ? entryNamed(value, textKeyOf(item))?.value : value;
}
