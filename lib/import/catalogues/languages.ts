// Finds which of a project's languages a code, a name or a path stands for.
import { baseName } from "../../base/source.ts";
import { codeOfLanguageName, isKnownCode } from "./language_names.ts";

/** gettext names a script after an `@`, where a language tag has its code. */
const SCRIPT_CODES = new Map([["latin", "latn"], ["cyrillic", "cyrl"]]);

function tagOf(language: string): string {
  return language.toLowerCase().replaceAll("_", "-");
}

/** `pt_BR` is `pt-br`, and it is `pt` if the project has only that. */
export function findLanguage(name: string, languages: readonly string[]): string | undefined {
  const withTag = (tag: string): string | undefined =>
    languages.find((language) => tagOf(language) === tag);
  const withoutRegion = tagOf(name).replace(/-[a-z]{2}$/, "");
  return withTag(tagOf(name)) ?? withTag(withoutRegion);
}

/** For what `findLanguage` does not find: `Deutsch`, `de_DE.UTF-8`, `sr@latin` or `zh_Hans_CN`. */
export function findNearestLanguage(
  name: string,
  languages: readonly string[],
): string | undefined {
  const [base, ...details] = subtagsOf(name);
  const fitting = languages
    .map((language) => ({ language, subtags: subtagsOf(language) }))
    .filter(({ subtags: [itsBase, ...itsDetails] }) =>
      itsBase === base && itsDetails.every((detail) => details.includes(detail))
    );
  const [mostExact] = fitting.sort((a, b) => b.subtags.length - a.subtags.length);
  if (mostExact || !isLanguageName(name)) return mostExact?.language;
  // "Portuguese" is pt-BR where the project has no other.
  const sameBase = languages.filter((language) => subtagsOf(language)[0] === base);
  return details.length === 0 && sameBase.length === 1 ? sameBase[0] : undefined;
}

function isLanguageName(name: string): boolean {
  return languageCodeOf(name) !== name;
}

/** The code for a language's name. Anything else stays as it is. */
export function languageCodeOf(name: string): string {
  const startsAsACode = /^[a-z]{2}([-_@.]|$)/i.test(name);
  return startsAsACode ? name : codeOfLanguageName(name) ?? name;
}

/** `sr_RS.UTF-8@latin` has `sr`, `rs` and `latn`. */
function subtagsOf(name: string): string[] {
  const withoutCharset = tagOf(languageCodeOf(name)).replace(/\.[^@]*/, "");
  return withoutCharset.replace(/@.*|-latin$/, asSubtag).split("-");
}

/** `@latin` is `-latn`, and `@euro` is `-euro`. */
function asSubtag(ending: string): string {
  const word = ending.slice(1);
  return `-${SCRIPT_CODES.get(word) ?? word}`;
}

/** From a path such as `de.po`, `Firmware_pt_BR.po` or `de/messages.json`. The last word wins. */
export function languageOfFile(path: string, languages: readonly string[]): string | undefined {
  const words = dashed(withoutExtension(path));
  const found = languages
    .map((language) => ({ language, at: words.lastIndexOf(dashed(language)) }))
    .filter(({ at }) => at >= 0)
    .map(({ language, at }) => ({ language, end: at + dashed(language).length }));
  found.sort((a, b) => b.end - a.end || b.language.length - a.language.length);
  return found[0]?.language;
}

/** Each word between dashes, so that a search finds only whole words. */
function dashed(text: string): string {
  const words = tagOf(text).replace(/[-@]latin\b|@cyrillic\b/g, asSubtag);
  return `-${words.replace(/[^a-z\d]/g, "-")}-`;
}

/** The language that a word of a file's own name spells out, as in `lang_german.h`. */
export function languageNameInFile(path: string): string | undefined {
  const words = withoutExtension(baseName(path)).split(/[^\p{L}\p{M}]+/u);
  return words.findLast((word) => word.length > 3 && isLanguageName(word));
}

/** What a path says where there is no project: `de.h`, `ui_pt_BR.csv`, `de/ui.po`, `german.h`. */
export function guessLanguageOfFile(path: string): string | undefined {
  const code = withoutExtension(path).match(/(?:^|[\\/_.-])([a-z]{2})(?:[-_][A-Z]{2})?$/)?.[1] ??
    path.match(/(?:^|[\\/])([a-z]{2})(?:[-_][A-Z]{2})?[\\/][^\\/]*$/)?.[1];
  if (code && isKnownCode(code)) return code;
  const name = languageNameInFile(path);
  return name && languageCodeOf(name);
}

function withoutExtension(path: string): string {
  return path.replace(/\.\w+$/, "");
}
