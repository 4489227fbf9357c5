import type { Report } from "../../base/diagnostic.ts";
import type { Source } from "../../base/source.ts";
import { type Node, readYaml } from "../../yaml/read_yaml.ts";
import type { CatalogueEntry } from "./entry.ts";
import { findLanguage } from "./languages.ts";

/** Nested objects of strings. A key that is one of `languages` says which; the rest is the name. */
export function readJsonCatalogue(
  source: Source,
  report: Report,
  languages: readonly string[],
): CatalogueEntry[] {
  const entriesIn = (node: Node, path: readonly string[], language?: string): CatalogueEntry[] => {
    if (node.kind === "text" && path.length > 0) {
      const missing = node.value === "" || node.style === "plain" && node.value === "null";
      const names = [path.join(".").normalize("NFC")];
      return [{ names, place: node.place, language, texts: missing ? [] : [node] }];
    }
    if (node.kind !== "map") {
      const hint = 'Write { "key": "text" }, or { "key": { "de": "text" } }.';
      return report.error("wrong-type", node.place, "Expected an object of messages", hint) ?? [];
    }
    // As browser extensions have it: { "message": ..., "description": ... }.
    const [message, ...others] = node.entries.filter(({ key }) => key.value !== "description");
    if (path.length > 0 && message?.key.value === "message" && others.length === 0) {
      return entriesIn(message.value, path, language);
    }
    const byLanguage = language === undefined &&
      node.entries.some(({ key }) => findLanguage(key.value, languages)) &&
      node.entries.every(({ value }) => path.length > 0 || value.kind === "map");
    return node.entries.flatMap(({ key, value }) =>
      byLanguage
        ? entriesIn(value, path, key.value)
        : entriesIn(value, [...path, key.value], language)
    );
  };
  const root = readYaml(source, report);
  return root ? entriesIn(root, []) : [];
}
