import * as v from "valibot";
import type { Report } from "../../base/diagnostic.ts";
import { checkIdentifier, toIdentifier } from "../../base/identifiers.ts";
import type { Named, SourceText } from "../../base/source.ts";
import { type Bitmap, BLANK } from "../../glyph/bitmap.ts";
import type { OptionVariable } from "../../runtime/variables.ts";
import { readBitmap } from "../../yaml/read_bitmap.ts";
import type { Node } from "../../yaml/read_yaml.ts";
import { described } from "../../yaml/settings.ts";
import { named, shownText } from "../../yaml/values.ts";
import { type CustomKey, TEXT_SCHEMA } from "./keys.ts";

/** One of the things that a choice or an animation shows. */
export interface Option extends Named {
  readonly shows: SourceText | Bitmap;
}

/** A value takes one byte, and one value means "no option". */
const MOST_OPTIONS = 254;
const LONGEST_NAME = 40;

/** A key with a list or a mapping of options. With `art`, an option may be a drawing. */
export function optionsKey(description: string, { art = true } = {}): CustomKey<readonly Option[]> {
  const option = v.union([TEXT_SCHEMA, v.array(TEXT_SCHEMA)]);
  return {
    schema: described(v.union([v.array(option), v.record(v.string(), option)]), description),
    read: (node, what, report) => readOptions(node, art, what, report),
  };
}

/** The variable that says which of `options` shows. */
export function optionVariable(name: string, options: readonly Option[]): OptionVariable {
  return { kind: "option", name, options: options.map((option) => option.name), animated: false };
}

function readOptions(node: Node, art: boolean, what: string, report: Report): Option[] | undefined {
  if (node.kind === "text") {
    const hint = "Write a list, such as [Off, On].";
    return report.error("wrong-type", node.place, `Expected several items in ${what}`, hint);
  }
  const count = node.kind === "map" ? node.entries.length : node.items.length;
  if (count === 0 || count > MOST_OPTIONS) {
    const message = `Expected 1 to ${MOST_OPTIONS} items in ${what}, found ${count}`;
    return report.error("bad-value", node.place, message);
  }
  const contentOf = (item: Node): SourceText | Bitmap => {
    if (art && isDrawn(item)) return readBitmap(item, item.place, what, report);
    return shownText(item, report) ?? BLANK;
  };
  if (node.kind === "list") {
    return nameByWords(node.items.map((item) => ({ place: item.place, shows: contentOf(item) })));
  }
  return node.entries.map(({ key, value }) => {
    const constant = named(key);
    if (!/^\d+$/.test(constant.name)) checkIdentifier(constant, "constant", report);
    return { ...constant, shows: contentOf(value) };
  });
}

function isDrawn(item: Node): boolean {
  return item.kind === "list" || item.kind === "text" && item.style === "literal";
}

/** An option whose text gives no name of its own goes by its number. */
function nameByWords(options: readonly Omit<Option, "name">[]): Option[] {
  const names = options.map(({ shows }) => "value" in shows ? nameFor(shows.value) : "");
  return options.map((option, index) => {
    const name = names[index]!;
    const isOwn = name !== "" && names.indexOf(name) === names.lastIndexOf(name);
    return { ...option, name: isOwn ? name : `option_${index}` };
  });
}

/** From the words of the text, or else from the names in it. A bare number would mislead. */
function nameFor(text: string): string {
  const spelled = text
    .replaceAll("+", " plus ")
    .replace(/(?<!\w)[-−](?=\d)/g, " minus ")
    .replaceAll("ß", "ss");
  const words = spelled.replace(/\{[^{}]*\}/g, " ");
  const name = toIdentifier(words) || toIdentifier(spelled);
  return /^\d+$/.test(name) ? `n${name}` : name.toLowerCase().slice(0, LONGEST_NAME);
}
