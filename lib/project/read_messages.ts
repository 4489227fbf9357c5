import type { Report } from "../base/diagnostic.ts";
import { checkIdentifier } from "../base/identifiers.ts";
import type { SourceText } from "../base/source.ts";
import { suggest } from "../base/suggest.ts";
import { quote } from "../base/wording.ts";
import type { Catalogue } from "../import/catalogues/entry.ts";
import { findLanguage } from "../import/catalogues/languages.ts";
import type { Node } from "../yaml/read_yaml.ts";
import { QUOTE_HINT } from "../yaml/syntax_errors.ts";
import { entriesOf, isEmpty, named, shownText } from "../yaml/values.ts";
import { Messages } from "./messages.ts";
import { LIST_LANGUAGES_HINT, translationsIn } from "./read_catalogues.ts";

export function readMessages(
  node: Node | undefined,
  catalogues: readonly Catalogue[],
  languages: readonly string[],
  report: Report,
): Messages {
  const messages = new Messages(languages, report);
  for (const { key, value } of entriesOf(node, '"messages"', report)) {
    checkIdentifier(named(key), "message", report);
    const message = messages.define(named(key));
    for (const [language, text] of nodesByLanguage(value, languages, report)) {
      if (!isEmpty(text)) messages.setText(message, language, messageText(text, report));
    }
  }
  messages.addTranslations(translationsIn(catalogues, languages, messages, report));
  return messages;
}

/** A message is one text in the default language, or a text for each language. */
function nodesByLanguage(
  message: Node,
  languages: readonly string[],
  report: Report,
): [language: string, text: Node][] {
  if (message.kind !== "map") return [[languages[0] ?? "", message]];
  const found: [string, Node][] = [];
  for (const { key, value } of message.entries) {
    const language = findLanguage(key.value, languages);
    if (language !== undefined) {
      found.push([language, value]);
      continue;
    }
    // In braces, the part of a text after a comma reads as a key with no value.
    const hint = isEmpty(value) ? QUOTE_HINT : suggest(key.value, languages) ?? LIST_LANGUAGES_HINT;
    report.error("unknown-key", key.place, `${quote(key.value)} is not one of the languages`, hint);
  }
  return found;
}

/** A faulty text is reported and taken as empty, so that it is not reported as missing too. */
function messageText(node: Node, report: Report): SourceText {
  const text = shownText(node, report);
  if (!text) return { value: "", placeAt: () => node.place };
  // A block ends in a line break that nobody means.
  const isBlock = text.style === "literal" || text.style === "folded";
  return { value: isBlock ? text.value.trimEnd() : text.value, placeAt: text.placeAt };
}
