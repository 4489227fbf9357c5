// Finds the heading of a table, and tells from its titles what each column holds.
import { codeOfLanguageName, isKnownCode } from "./language_names.ts";

/** Of several such columns, the first in this list has the keys. */
const KEY_TITLES = ["key", "msgid", "name", "label", "id", "message"];
const KEY_TITLE = new RegExp(`^(${KEY_TITLES.join("|")})s?$`, "i");
const TEXT_TITLE = /^(text|value|translation|msgstr)s?$/i;
const NOTE_TITLE = /^(note|comment|description|context|remark|limit|length|width|size)?s?$/i;
const LANGUAGE_CODE = /^[a-z]{2,3}([-_@][a-z\d]{2,8})*$/i;
const DELIMITERS = ["\t", ";", ","];
/** Titles and empty rows may stand above the heading. */
const LINES_SEARCHED = 20;

export interface Heading {
  readonly offset: number;
  readonly delimiter: string;
}

export interface TextColumn {
  readonly index: number;
  /** Undefined for a title such as `text`. */
  readonly language?: string;
}

export interface Columns {
  /** Undefined if the texts of the first language are the keys, as in `English,German`. */
  readonly key?: number;
  readonly texts: readonly TextColumn[];
  /** Those whose titles say nothing that is known here. */
  readonly unknown: readonly number[];
}

/** The first line with the title of a key column, or else the first with nothing but languages. */
export function findHeading(text: string): Heading | undefined {
  return findLine(text, (titles) => titles.some((title) => KEY_TITLE.test(title))) ??
    findLine(text, hasOnlyLanguages);
}

function findLine(text: string, isHeading: (titles: string[]) => boolean): Heading | undefined {
  let offset = 0;
  for (const line of text.split("\n", LINES_SEARCHED)) {
    for (const delimiter of DELIMITERS) {
      const titles = line.split(delimiter).map((cell) => cell.replaceAll('"', "").trim());
      if (titles.length > 1 && isHeading(titles)) return { offset, delimiter };
    }
    offset += line.length + 1;
  }
}

function hasOnlyLanguages(titles: readonly string[]): boolean {
  const others = titles.filter((title) => !NOTE_TITLE.test(title));
  const codes = new Set<string | undefined>();
  for (const title of others) {
    const code = isKnownCode(title) ? title : codeOfLanguageName(title);
    if (code === undefined) return false;
    codes.add(code);
  }
  return codes.size >= 2;
}

/** `languages` are the project's, which may be spelled in any way. */
export function findColumns(titles: readonly string[], languages: readonly string[]): Columns {
  const key = findKeyColumn(titles);
  const texts: TextColumn[] = [];
  const unknown: number[] = [];
  for (const [index, title] of titles.entries()) {
    // After the keys, "id" is Indonesian.
    const isKey = key !== undefined && index <= key && KEY_TITLE.test(title);
    if (isKey || NOTE_TITLE.test(title)) continue;
    if (TEXT_TITLE.test(title)) texts.push({ index });
    else if (isLanguage(title, languages)) texts.push({ index, language: title });
    else unknown.push(index);
  }
  return { key, texts, unknown };
}

function findKeyColumn(titles: readonly string[]): number | undefined {
  const singulars = titles.map((title) => title.match(KEY_TITLE)?.[1]?.toLowerCase());
  const best = KEY_TITLES.find((title) => singulars.includes(title));
  if (best !== undefined) return singulars.indexOf(best);
  // A spreadsheet's corner is often left empty: ",en,de".
  const firstTitled = titles.findIndex((title) => title !== "");
  return firstTitled > 0 ? firstTitled - 1 : undefined;
}

function isLanguage(title: string, languages: readonly string[]): boolean {
  return LANGUAGE_CODE.test(title) || languages.includes(title) ||
    codeOfLanguageName(title) !== undefined;
}
