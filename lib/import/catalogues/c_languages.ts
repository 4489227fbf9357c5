// Tells the language of a part of a C file from the condition or the namespace around it.
import type { Token } from "./c_tokens.ts";
import { isKnownCode } from "./language_names.ts";
import { languageCodeOf } from "./languages.ts";

const ABOUT_LANGUAGE = /lang|locale|lng/i;
/** Longer words, or more of them, name no language. */
const LONGEST_NAME = 60;
const MOST_TOKENS = 20;

/** From `defined(LANG_DE)`, `UI_LANGUAGE == PT_BR` or `GERMAN`. */
export function languageOfCondition(condition: readonly Token[]): string | undefined {
  const isNegated = condition.some(({ text }) => text === "!" || text === "!=");
  if (isNegated || condition.length > MOST_TOKENS) return undefined;
  const names = condition.filter(({ kind }) => kind === "word").map(({ text }) => text);
  const mayBeACode = names.some((name) => ABOUT_LANGUAGE.test(name));
  const languages = new Set(names.flatMap((name) => languageAtEnd(name, mayBeACode) ?? []));
  return languages.size === 1 ? [...languages][0] : undefined;
}

/** From `de`, `Language_de` or `German`. */
export function languageOfNamespace(name: string): string | undefined {
  return languageAtEnd(name, ABOUT_LANGUAGE.test(name) || /^[a-z]{2}(_[A-Z]{2})?$/i.test(name));
}

/** Two letters are too often something else, as in `HAS_SD`, to count without `mayBeACode`. */
function languageAtEnd(identifier: string, mayBeACode: boolean): string | undefined {
  if (identifier.length > LONGEST_NAME) return undefined;
  const words = identifier.toLowerCase().split("_");
  const last = words.at(-1)!;
  if (mayBeACode) {
    const withRegion = words.slice(-2).join("-");
    const code = [withRegion, last].find((tag) => /^..(-..)?$/.test(tag) && isKnownCode(tag));
    if (code) return code;
  }
  if (last.length <= 3 && !mayBeACode) return undefined;
  const code = languageCodeOf(last);
  return code === last ? undefined : code;
}
