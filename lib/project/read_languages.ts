import type { Report } from "../diagnostic.ts";
import { enforceLimit, LIMITS } from "../limits.ts";
import { itemsOf } from "./nodes.ts";
import type { Named } from "./project.ts";
import type { Node } from "./yaml.ts";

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
