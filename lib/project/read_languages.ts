import { OptionError, type Report } from "../base/diagnostic.ts";
import { enforceLimit } from "../base/enforce_limits.ts";
import { LIMITS } from "../base/limits.ts";
import type { Named } from "../base/source.ts";
import { suggest } from "../base/suggest.ts";
import { quote } from "../base/wording.ts";
import { findLanguage } from "../import/catalogues/languages.ts";
import type { Node } from "../yaml/read_yaml.ts";
import { itemsOf } from "../yaml/values.ts";

const LANGUAGE_NAME = /^[A-Za-z][\w-]*(@\w+)?$/;

export function readLanguages(node: Node | undefined, report: Report): Named[] {
  const items = itemsOf(node);
  if (node) enforceLimit(items.length, LIMITS.languages, "languages", node.place, report);
  const languages: Named[] = [];
  for (const item of items) {
    if (item.kind === "text" && LANGUAGE_NAME.test(item.value)) {
      languages.push({ name: item.value, place: item.place });
    } else {
      const hint = "Write a list such as [en, de, pt-BR].";
      report.error("bad-name", item.place, "This is not a language code", hint);
    }
  }
  return languages;
}

/** The languages to build, in the order in which they were asked for. */
export function chooseLanguages(all: readonly string[], wanted = all): string[] {
  const chosen = new Set<string>();
  for (const name of wanted) {
    const language = findLanguage(name, all);
    if (language === undefined) {
      const hint = suggest(name, all) ?? "";
      throw new OptionError(`The project has no language ${quote(name)}. ${hint}`);
    }
    chosen.add(language);
  }
  return [...chosen];
}
