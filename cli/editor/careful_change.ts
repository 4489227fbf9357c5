// Tries ways to change a project's text, and takes the first that changes nothing else.
import { OptionError } from "../../lib/base/diagnostic.ts";
import { knownSpelling } from "../../lib/base/options.ts";
import { quote } from "../../lib/base/wording.ts";
import { SECTIONS } from "../../lib/project/schema.ts";
import type { Entry, MapNode, Node } from "../../lib/yaml/nodes.ts";
import { entryNamed } from "../../lib/yaml/values.ts";
import {
  appendEntry,
  applySplices,
  prependEntry,
  replaceValue,
  type Splice,
  type Written,
  writtenEntry,
} from "./splices.ts";
import { parse, valuesIn } from "./tree.ts";

export interface Change {
  readonly section: string;
  readonly name: string;
  /** The one entry that may change, come or go. */
  readonly find: (root: Node | undefined) => Entry | undefined;
  /** The least intrusive first. */
  readonly ways: (root: Node | undefined) => Splice[][];
  readonly isDone: (text: string) => boolean;
}

export function changeCarefully(text: string, change: Change): string {
  const { root, isValid } = parse(text);
  const others = valuesBeside(root, change);
  for (const splices of isValid ? change.ways(root) : []) {
    const edited = applySplices(text, splices);
    const result = parse(edited);
    const keepsOthers = result.isValid && valuesBeside(result.root, change) === others;
    if (keepsOthers && change.isDone(edited)) return edited;
  }
  throw new OptionError(
    `Cannot write ${
      quote(change.name)
    } under "${change.section}" without touching anything else. ` +
      "Check its name, mend the file's errors, or remove any YAML anchor on it.",
  );
}

/** After an alias or a `<<`, the end of a mapping is not known. Its start always is. */
export function waysToAdd(map: MapNode, name: string, value: Written): Splice[][] {
  return [[appendEntry(map, name, value)], [prependEntry(map, name, value)]];
}

/** Adds an entry to a section, which may be empty or missing. */
export function waysToAddTo(
  section: string,
  name: string,
  value: Written,
  root: Node | undefined,
  text: string,
): Splice[][] {
  const entry = writtenEntry(name, value);
  if (root?.kind !== "map") {
    const gap = /[^\n]$/.test(text) ? "\n" : "";
    return [[[text.length, text.length, `${gap}${section}:${entry.inBlock("")}\n`]]];
  }
  const outer = entryNamed(root, section);
  if (!outer) return waysToAdd(root, section, entry);
  if (outer.value.kind !== "map") return [replaceValue(root, outer.key, outer.value, entry)];
  return waysToAdd(outer.value, name, value);
}

/** All that a document says, but for the entry that changes. */
function valuesBeside(root: Node | undefined, { section, find }: Change): string {
  if (root?.kind !== "map") return root ? root.kind : "";
  const own = entryNamed(root, section);
  const changed = find(root);
  const values = root.entries.flatMap((entry) => {
    // The section may be an alias of one that is there only to hold the anchor.
    const isOtherSection = entry !== own && knownSpelling(entry.key.value, Object.keys(SECTIONS));
    return valuesIn(entry.value, isOtherSection ? undefined : changed, [entry.key.value]);
  });
  const whenEmpty = JSON.stringify([own?.key.value, ""]);
  return values.filter((line) => line !== whenEmpty).sort().join("\n");
}
