// Catalogues in C and C++: the macros and variables whose values are strings.
import type { Report } from "../../base/diagnostic.ts";
import { groupBy } from "../../base/group_by.ts";
import type { Source, SourceText } from "../../base/source.ts";
import { plural, quote } from "../../base/wording.ts";
import { type Definition, preprocess } from "./c_preprocessor.ts";
import { StringValues } from "./c_strings.ts";
import { type Line, type Token, tokenizeC } from "./c_tokens.ts";
import { findVariables } from "./c_variables.ts";
import { type Catalogue, type CatalogueEntry, type ReadOptions, sizeLimitIn } from "./entry.ts";
import { findLanguage, languageOfFile } from "./languages.ts";
import { endAtZero, type StringPart, textOfParts, UTF_8, withRomCodes } from "./string_literals.ts";

const FORMS_HINT = 'Write #define NAME "text", or const char name[] = "text";';
/** The strings after these are for the compiler. */
const NO_TEXT_AFTER = /^(extern|_*(asm|attribute|declspec|Pragma|[sS]tatic_assert)_*)$/;

export function readCCatalogue(source: Source, options: ReadOptions, report: Report): Catalogue {
  const errorsBefore = report.errorCount;
  const { macros, textMacros, code } = preprocess(tokenizeC(source, report), report);
  const macrosWithValues = macros.filter(({ value }) => value.length > 0);
  const definitions = [...macrosWithValues, ...findVariables(code, report)];
  definitions.sort((a, b) => a.place.offset - b.place.offset);
  const codeTokens = [...code.keys()].map(({ tokens }) => tokens);
  checkQuotes([...macros.map(({ value }) => value), ...codeTokens], report);
  if (report.errorCount > errorsBefore) return { source, entries: [] };

  const texts = readTexts(definitions, textMacros, options, report);
  if (texts.size === 0) {
    const fact = "This file has no messages: it gives no name to a string";
    report.error("empty", source.at(0), fact, FORMS_HINT);
    return { source, entries: [] };
  }
  warnOfUnnamedStrings([...code.keys()], definitions, report);
  const { languages } = options;
  // A bare catalogue is checked in every branch, but a project can show only one.
  const used = languages ? chooseAmongBranches(texts, report) : [...texts.keys()];
  const otherwise = languages && languageOfTheRest(used, source.file, languages);
  return { source, entries: used.map((one) => entryOf(one, texts.get(one)!, otherwise)) };
}

function checkQuotes(stretches: readonly (readonly Token[])[], report: Report): void {
  for (const tokens of stretches) {
    const unclosed = tokens.find(({ kind }) => kind === "unclosed string");
    const curly = tokens.find(({ kind, text }) => kind === "sign" && /[“”„«»]/.test(text));
    if (curly) {
      const fact = `${curly.text} does not enclose a string in C`;
      report.error("syntax", curly.place, fact, 'Write straight quotes: "...".');
    } else if (unclosed) {
      const hint = 'End it with " on the same line. A quote inside it is written \\".';
      report.error("syntax", unclosed.place, "This string has no closing quote", hint);
    }
  }
}

function keyOf({ name, language }: Pick<Definition, "name" | "language">): string {
  return `${language ?? ""} ${name}`;
}

/** The last that a compiler would read, or else the first. */
function preferred(definitions: readonly Definition[]): Definition {
  return definitions.findLast(({ branch }) => branch.isTaken) ?? definitions[0]!;
}

/** The texts of those definitions that are strings. */
function readTexts(
  definitions: readonly Definition[],
  textMacros: ReadonlySet<string>,
  options: ReadOptions,
  report: Report,
): Map<Definition, SourceText> {
  const byKey = new Map(
    [...groupBy(definitions, keyOf)].map(([key, all]) => [key, preferred(all)]),
  );
  const values = new StringValues(
    (name, language) => byKey.get(keyOf({ name, language })) ?? byKey.get(keyOf({ name })),
    textMacros,
    report,
  );
  const texts = new Map<Definition, SourceText>();
  for (const definition of definitions) {
    const value = values.of(definition);
    if ("parts" in value) texts.set(definition, textOf(value.parts, definition, options, report));
    else if (textTokensIn(definition.value).length > 0) {
      warnOfObstacle(definition, value.obstacle, report);
    }
  }
  return texts;
}

function textOf(
  parts: StringPart[],
  { place }: Definition,
  { writeRomCode }: ReadOptions,
  report: Report,
): SourceText {
  // Firmware writes "\x01" for a glyph in a slot.
  const isControlCode = (byte: number): boolean => byte < 0x20 && byte !== 0x0a;
  const withCodes = withRomCodes(endAtZero(parts, report), isControlCode, writeRomCode);
  return textOfParts(withCodes, place, UTF_8, writeRomCode).text;
}

function warnOfObstacle({ name }: Definition, { kind, text, place }: Token, report: Report): void {
  const cause = kind === "word"
    ? `this file has no plain string for ${quote(text)}`
    : `${quote(text)} is no part of a string`;
  report.warn("unused-catalogue", place, `${quote(name)} is left out: ${cause}`, FORMS_HINT);
}

/** The strings of a line that may be meant for a display. */
function textTokensIn(tokens: readonly Token[]): Token[] {
  if (tokens.some(({ text }) => NO_TEXT_AFTER.test(text))) return [];
  return tokens.filter(({ kind }) => kind === "string");
}

/** Of strings in a function's body or a macro's arguments, say. */
function warnOfUnnamedStrings(
  code: readonly Line[],
  definitions: readonly Definition[],
  report: Report,
): void {
  const named = new Set(definitions.flatMap(({ value }) => value));
  const unnamed = code.flatMap(({ tokens }) => textTokensIn(tokens)).filter((one) =>
    !named.has(one)
  );
  if (unnamed.length === 0) return;
  const more = unnamed.length > 1 ? `, with ${plural(unnamed.length - 1, "other")}` : "";
  const fact = `This string is left out${more}: no macro or variable names it`;
  report.warn("unused-catalogue", unnamed[0]!.place, fact, FORMS_HINT);
}

function chooseAmongBranches(
  texts: ReadonlyMap<Definition, SourceText>,
  report: Report,
): Definition[] {
  return [...groupBy(texts.keys(), keyOf).values()].map((rivals) => {
    const chosen = preferred(rivals);
    const other = rivals.find((rival) => texts.get(rival)!.value !== texts.get(chosen)!.value);
    if (other) {
      const { line } = other.place.source.lineAt(other.place.offset);
      const fact = `${quote(chosen.name)} has another text on line ${line}, and this one is used`;
      const hint = "Remove one, or define in this file the macro that decides between them.";
      report.warn("duplicate-key", chosen.place, fact, hint);
    }
    return chosen;
  });
}

/** In a file with a branch for each language, `#else` holds the project's first other one. */
function languageOfTheRest(
  definitions: readonly Definition[],
  file: string,
  languages: readonly string[],
): string | undefined {
  const stated = new Set(definitions.flatMap(({ language }) => language ?? []));
  if (stated.size === 0 || languageOfFile(file, languages)) return undefined;
  const hasBranch = new Set([...stated].map((language) => findLanguage(language, languages)));
  return languages.find((language) => !hasBranch.has(language));
}

function entryOf(definition: Definition, text: SourceText, otherwise?: string): CatalogueEntry {
  const { name, place, value, language = otherwise } = definition;
  const comments = `${value.at(-1)!.line.comments} ${value[0]!.line.comments}`;
  // In C, "" is a text that somebody meant.
  return { names: [name], place, language, texts: [text], sizeLimit: sizeLimitIn(comments) };
}
