// Gives something another name, wherever the project has it.
import { OptionError } from "../../lib/base/diagnostic.ts";
import { knownSpelling } from "../../lib/base/options.ts";
import { quote } from "../../lib/base/wording.ts";
import type { Node, TextNode } from "../../lib/yaml/nodes.ts";
import { entryNamed, itemsOf, named } from "../../lib/yaml/values.ts";
import { applySplices, blockKey, replaceText, type Splice } from "./splices.ts";
import { itemsIn, membersOf, membersUnder, parse, screensIn } from "./tree.ts";

export type NameKind = "glyph" | "message" | "field" | "screen" | "item";

/** The keys whose values are bare names: of a field, of an item or a key, and of the section `menus`. */
const NAMING_KEYS: Readonly<
  Record<NameKind, { field?: string[]; item?: string[]; menus?: string[] }>
> = {
  field: {
    field: ["of", "minus", "min", "max", "blink"],
    item: ["edit", "when", "enabled", "list"],
  },
  glyph: { field: ["frames"] },
  screen: { item: ["open"], menus: ["home"] },
  message: {},
  item: {},
};

/** Braces in these are plain characters. */
const PLAIN_KEYS = ["chars", "omit", "alphabet"];

/** `key` is where it is defined, if the text has that. */
export function rename(
  text: string,
  kind: NameKind,
  from: string,
  to: string,
  key?: TextNode,
): string {
  const { root } = parse(text);
  const bare = [
    ...key ? [key] : [],
    ...bareUses(root, kind).filter((use) => named(use).name === from),
  ];
  const inRows = ["glyph", "message", "field"].includes(kind) ? textsIn(root) : [];
  const splices = [
    ...bare.map((node) => replaceText(node, blockKey(to))),
    ...inRows.flatMap((node) => splicesInBraces(node, from, to)),
  ];
  // An alias leads to the same node again.
  const renamed = applySplices(text, [
    ...new Map(splices.map((splice) => [splice[0], splice])).values(),
  ]);
  if (parse(renamed).isValid) return renamed;
  throw new OptionError(
    `Cannot rename ${quote(from)} to ${quote(to)}. Mend the file's errors first.`,
  );
}

function bareUses(root: Node | undefined, kind: NameKind): TextNode[] {
  const { field = [], item = [], menus = [] } = NAMING_KEYS[kind];
  const actions = screensIn(root).flatMap((
    screen,
  ) => [...itemsIn(screen), ...membersUnder(screen.entry.value, "keys")]);
  const under = (node: Node | undefined, keys: readonly string[]): Node[] =>
    keys.flatMap((key) => {
      const value = entryNamed(node, key)?.value;
      return value?.kind === "map" ? value.entries.map((entry) => entry.value) : itemsOf(value);
    });
  return [
    ...membersUnder(root, "fields").flatMap(({ entry }) => under(entry.value, field)),
    ...actions.flatMap(({ entry }) => under(entry.value, item)),
    ...under(entryNamed(root, "menus")?.value, menus),
  ].filter((node) => node.kind === "text");
}

/** All that may name something in braces. */
function textsIn(root: Node | undefined): TextNode[] {
  const all = (node: Node | undefined): TextNode[] => {
    if (node?.kind === "text") return [node];
    return node?.kind === "list"
      ? node.items.flatMap(all)
      : membersOf(node).flatMap(({ entry }) => all(entry.value));
  };
  const ofFields = membersUnder(root, "fields").flatMap(({ entry: { value } }) => {
    const type = entryNamed(value, "type")?.value;
    const isText = type?.kind === "text" && knownSpelling(type.value, ["text"]);
    const plain = isText ? [...PLAIN_KEYS, "initial"] : PLAIN_KEYS;
    return membersOf(value).filter(({ name }) => !knownSpelling(name, plain));
  });
  const sections = ["screens", "messages", "menus"].flatMap((name) => entryNamed(root, name) ?? []);
  return [...sections, ...ofFields.map(({ entry }) => entry)].flatMap(({ value }) => all(value));
}

function splicesInBraces(node: TextNode, from: string, to: string): Splice[] {
  const uses = [...node.value.matchAll(/\{\{|\}\}|\{([^{}]+)\}/g)].filter(([, name]) =>
    name?.normalize("NFC") === from
  );
  return uses.map(({ 0: braced, index }) => {
    const [start, end] = [index + 1, index + braced.length - 1].map((at) =>
      node.placeAt(at).offset
    );
    return [start!, end!, to];
  });
}
