import * as v from "valibot";
import type { Report } from "../../base/diagnostic.ts";
import { checkIdentifier, toIdentifier } from "../../base/identifiers.ts";
import type { Named, SourceText } from "../../base/source.ts";
import { suggest } from "../../base/suggest.ts";
import { quote } from "../../base/wording.ts";
import { type Bitmap, BLANK } from "../../glyph/bitmap.ts";
import type { OptionVariable } from "../../runtime/variables.ts";
import { readBitmap } from "../../yaml/read_bitmap.ts";
import type { Node } from "../../yaml/read_yaml.ts";
import { described } from "../../yaml/settings.ts";
import { named, shownText } from "../../yaml/values.ts";
import { type CustomKey, TEXT_SCHEMA, textKey } from "./keys.ts";

/** One of the things that a choice or an animation shows. */
export interface Option extends Named {
  readonly shows: SourceText | Bitmap;
}

/** A value takes one byte, and one value means "no option". */
export const MOST_OPTIONS = 254;
const LONGEST_NAME = 40;
export const OPTION_SCHEMA = v.union([TEXT_SCHEMA, v.array(TEXT_SCHEMA)]);

/** A key with a list or a mapping of options. With `art`, an option may be a drawing. */
export function optionsKey(description: string, { art = true } = {}): CustomKey<readonly Option[]> {
  return {
    schema: described(
      v.union([v.array(OPTION_SCHEMA), v.record(v.string(), OPTION_SCHEMA)]),
      description,
    ),
    read: (node, what, report) => readOptions(node, art, what, report),
  };
}

export const INITIAL_OPTION = textKey("The option that shows first: its name, text or number.");

/** The variable that says which of `options` shows. */
export function optionVariable(
  name: string,
  options: readonly Option[],
  first?: SourceText,
): OptionVariable {
  const initial = first && findOption(first.value, options);
  return { kind: "option", name, options: options.map(nameOf), animated: false, initial };
}

export function initialConflict(
  options: readonly Option[],
  first?: SourceText,
): string | undefined {
  if (!first || findOption(first.value, options) !== undefined) return;
  const hint = suggest(first.value, options.map(nameOf)) ?? "";
  return `it has no option ${quote(first.value)} to start with. ${hint}`.trim();
}

export function nameOf({ name }: Named): string {
  return name;
}

/** A text, or with `art` a drawing too. */
export function readContent(
  item: Node,
  art: boolean,
  what: string,
  report: Report,
): Option["shows"] {
  if (art && isDrawn(item)) return readBitmap(item, item.place, what, report);
  return shownText(item, report) ?? BLANK;
}

function findOption(written: string, options: readonly Option[]): number | undefined {
  const byName = options.findIndex(({ name }) => name.toLowerCase() === written.toLowerCase());
  const byText = options.findIndex(({ shows }) => "value" in shows && shows.value === written);
  const byNumber = /^\d+$/.test(written) ? Number(written) : -1;
  return [byName, byText, byNumber].find((option) => option >= 0 && option < options.length);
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
  const contentOf = (item: Node): Option["shows"] => readContent(item, art, what, report);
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
