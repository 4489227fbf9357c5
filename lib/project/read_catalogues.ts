// Reads the files under "catalogues:", and finds the project's language for each of their entries.
import type { Report } from "../base/diagnostic.ts";
import { groupBy } from "../base/group_by.ts";
import { hexByte, listOf, quote } from "../base/wording.ts";
import type { Catalogue, CatalogueEntry } from "../import/catalogues/entry.ts";
import { isGettextTemplate } from "../import/catalogues/formats.ts";
import {
  findLanguage,
  findNearestLanguage,
  languageCodeOf,
  languageNameInFile,
  languageOfFile,
} from "../import/catalogues/languages.ts";
import { decodeCatalogue, readCatalogue } from "../import/catalogues/read_catalogue.ts";
import type { Node } from "../yaml/read_yaml.ts";
import { itemsOf } from "../yaml/values.ts";
import type { ProjectFiles } from "./files.ts";
import type { Messages, Translation } from "./messages.ts";

export const LIST_LANGUAGES_HINT = 'List the languages, the default first: "languages: [en, de]".';

/** The entries of one catalogue that are in one language. */
interface Part {
  readonly catalogue: Catalogue;
  readonly entries: readonly CatalogueEntry[];
  /** As the catalogue spells it. */
  readonly stated?: string;
  /** The project's language that its code stands for. */
  readonly language?: string;
}

export function readCatalogues(
  node: Node | undefined,
  files: ProjectFiles,
  languages: readonly string[],
  report: Report,
): Catalogue[] {
  const options = { languages, writeRomCode: (code: number): string => `{${hexByte(code)}}` };
  return itemsOf(node)
    .flatMap((item) => files.textsMatching(item, decodeCatalogue))
    .map((source) => readCatalogue(source, options, report));
}

/** The entries in the project's languages. `own` has the messages of the project's file. */
export function translationsIn(
  catalogues: readonly Catalogue[],
  languages: readonly string[],
  own: Messages,
  report: Report,
): Translation[] {
  const parts = catalogues.flatMap((catalogue) => partsOf(catalogue, languages, report));
  const translations = parts.flatMap(({ language, entries }) =>
    language === undefined ? [] : entries.map((entry) => ({ language, entry }))
  );
  const others = parts.filter(({ language }) => language === undefined);
  if (others.length > 0) addNearest(others, translations, languages, own, report);
  warnOfNoteColumns(catalogues, translations, languages, report);
  return translations;
}

function partsOf(catalogue: Catalogue, languages: readonly string[], report: Report): Part[] {
  const { source, languagePlace } = catalogue;
  const ofFile = languages.length > 0 ? languageOfFile(source.file, languages) : "";
  const ofTemplate = isGettextTemplate(source.file) ? languages[0] ?? "" : undefined;
  return [...groupBy(catalogue.entries, (entry) => entry.language)].map(([stated, entries]) => {
    const language = stated === undefined ? ofFile : findLanguage(stated, languages);
    if (languagePlace && language && ofFile && language !== ofFile) {
      const fact = `The header says that this is ${language}, but the file's name says ${ofFile}`;
      report.warn("language", languagePlace, fact, "The header counts.");
    }
    return { catalogue, entries, stated, language: language ?? ofTemplate };
  });
}

/** Adds parts such as `Deutsch` or `sr@latin`, unless `de` or `sr` has the same messages. */
function addNearest(
  parts: readonly Part[],
  translations: Translation[],
  languages: readonly string[],
  own: Messages,
  report: Report,
): void {
  const translated = new Set(translations.flatMap(keysOf));
  const isTranslated = (translation: Translation): boolean =>
    keysOf(translation).some((key) => translated.has(key)) ||
    translation.entry.names.some((name) => own.get(name)?.texts.has(translation.language));

  for (const part of parts) {
    const { catalogue: { source }, entries } = part;
    const name = part.stated ?? languageNameInFile(source.file);
    const language = name && findNearestLanguage(name, languages);
    if (!language) {
      warnOfUnlisted(part, report);
      continue;
    }
    const found = entries.map((entry) => ({ language, entry }));
    if (found.some(isTranslated)) {
      const fact = `The texts in ${quote(name)} are left out: ${language} has them from elsewhere`;
      const hint = "Remove one of the two, or list both languages.";
      report.warn("unused-catalogue", source.at(0), fact, hint);
      continue;
    }
    for (const translation of found) {
      translations.push(translation);
      for (const key of keysOf(translation)) translated.add(key);
    }
  }
}

function keysOf({ language, entry: { names, texts } }: Translation): string[] {
  return texts.length === 0 ? [] : names.map((name) => `${language} ${name}`);
}

function warnOfUnlisted({ catalogue, entries, stated }: Part, report: Report): void {
  // A column of notes may have a short title too, such as "max" or "No".
  const isOneOfSeveral = entries.length < catalogue.entries.length;
  const isSurelyLanguage = /^[a-z]{2}([-_@][\w-]+)?$/.test(languageCodeOf(stated ?? "en"));
  if (isOneOfSeveral && !isSurelyLanguage) return;
  const fact = stated === undefined
    ? "This catalogue is left out: its name has none of the project's languages in it"
    : `The texts in ${quote(stated)} are left out: the project does not list that language`;
  report.warn("unused-catalogue", catalogue.source.at(0), fact, LIST_LANGUAGES_HINT);
}

/** A language that no catalogue has may stand under a title that was not understood. */
function warnOfNoteColumns(
  catalogues: readonly Catalogue[],
  translations: readonly Translation[],
  languages: readonly string[],
  report: Report,
): void {
  const given = new Set(translations.map(({ language }) => language));
  const lacking = languages.filter((language) => !given.has(language));
  if (lacking.length === 0) return;
  for (const title of catalogues.flatMap(({ unknownTitles }) => unknownTitles ?? [])) {
    const fact = `The column ${quote(title.value)} is read as notes, since it names no language`;
    const hint = `If it has the texts in ${
      listOf(lacking.slice(0, 8), "or")
    }, write that as its title.`;
    report.warn("unused-catalogue", title.placeAt(0), fact, hint);
  }
}
