import type { Report } from "../base/diagnostic.ts";
import { groupBy } from "../base/group_by.ts";
import { checkIdentifier } from "../base/identifiers.ts";
import type { Source, SourceText } from "../base/source.ts";
import { suggest } from "../base/suggest.ts";
import { quote } from "../base/wording.ts";
import type { CatalogueEntry } from "../import/catalogues/entry.ts";
import { findLanguage, languageOfFile } from "../import/catalogues/languages.ts";
import type { Node } from "../yaml/read_yaml.ts";
import { QUOTE_HINT } from "../yaml/syntax_errors.ts";
import { entriesOf, isEmpty, named, shownText } from "../yaml/values.ts";
import { Messages } from "./messages.ts";

const LIST_THEM = 'List the languages, the default first: "languages: [en, de]".';

interface Catalogue {
  readonly source: Source;
  readonly entries: readonly CatalogueEntry[];
}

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
  messages.addTranslations(
    catalogues.flatMap((catalogue) => entriesByLanguage(catalogue, languages, report))
      .map(([language, entry]) => ({ language, entry })),
  );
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
    const hint = isEmpty(value) ? QUOTE_HINT : suggest(key.value, languages) ?? LIST_THEM;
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

function entriesByLanguage(
  { source, entries }: Catalogue,
  languages: readonly string[],
  report: Report,
): [string, CatalogueEntry][] {
  const ofFile = languages.length > 0 ? languageOfFile(source.file, languages) : "";
  const groups = groupBy(entries, (entry) => entry.language);
  return [...groups].flatMap(([stated, entries]) => {
    const language = stated === undefined ? ofFile : findLanguage(stated, languages);
    if (language && ofFile && language !== ofFile && entries[0]!.original) {
      const fact = `The header says that this is ${language}, but the file's name says ${ofFile}`;
      report.warn(
        "language",
        source.at(Math.max(0, source.text.indexOf('"Language:'))),
        fact,
        "The header counts.",
      );
    }
    if (language !== undefined || /\.pot$/i.test(source.file)) {
      return entries.map((
        entry,
      ): [string, CatalogueEntry] => [language ?? languages[0] ?? "", entry]);
    }
    // A column of notes may have a short title too.
    if (groups.size > 1 && !/^[a-z]{2}([-_]\w+)?$/.test(stated ?? "en")) return [];
    const message = stated === undefined
      ? "This catalogue is left out: its name has none of the project's languages in it"
      : `The texts in ${quote(stated)} are left out: the project does not list that language`;
    return report.warn("unused-catalogue", source.at(0), message, LIST_THEM) ?? [];
  });
}
