import { OptionError, type Report } from "../base/diagnostic.ts";
import { enforceLimit } from "../base/enforce_limits.ts";
import { LIMITS } from "../base/limits.ts";
import type { Named } from "../base/source.ts";
import { suggest } from "../base/suggest.ts";
import { quote } from "../base/wording.ts";
import { findLanguage } from "../import/catalogues/languages.ts";
import type { Node } from "../yaml/read_yaml.ts";
import { itemsOf } from "../yaml/values.ts";

export function readLanguages(node: Node | undefined, report: Report): Named[] {
  const items = itemsOf(node);
  if (node) enforceLimit(items.length, LIMITS.languages, "languages", node.place, report);
  return items.flatMap((item) =>
    item.kind === "text" && /^[A-Za-z][\w-]*$/.test(item.value)
      ? [{ name: item.value, place: item.place }]
      : report.error(
        "bad-name",
        item.place,
        "This is not a language code",
        "Write a list such as [en, de, pt-BR].",
      ) ?? []
  );
}

/** The languages to build, in the order in which they were asked for. */
export function chooseLanguages(all: readonly string[], wanted = all): string[] {
  return [
    ...new Set(wanted.map((name) => {
      const found = findLanguage(name, all);
      if (found !== undefined) return found;
      throw new OptionError(
        `The project has no language ${quote(name)}. ${suggest(name, all) ?? ""}`,
      );
    })),
  ];
}
