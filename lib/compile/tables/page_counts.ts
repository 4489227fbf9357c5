import { repeated } from "../../base/lists.ts";
import type { Field } from "../../fields/kinds.ts";
import type { Tables } from "../../runtime/tables.ts";
import type { Plan } from "../slots/plan.ts";

/** How many pages each paragraph has in each language. A fallback may add one on some screen. */
export function pageCounts(
  fields: readonly Field[],
  plans: readonly Plan[],
  languages: number,
): Tables["pages"] {
  const paged = fields.filter((field) => field.type === "paragraph" && field.pages);
  return paged.map(({ name }) => {
    const counts = repeated(1, languages);
    plans.forEach(({ blocks }, view) => {
      const language = view % languages;
      counts[language] = Math.max(counts[language]!, blocks.get(name)?.pages ?? 1);
    });
    return { name, counts };
  });
}
