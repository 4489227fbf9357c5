import type { Report } from "../base/diagnostic.ts";
import type { SourceText } from "../base/source.ts";

/** They are for the firmware to fill in. */
export const PRINTF_FIELD = /%[-+#\d.*]*[hl]*[a-z]/g;

export function printfFields(text: string): string[] {
  return (text.replaceAll("%%", "").match(PRINTF_FIELD) ?? []).map((field) =>
    `%${field.replace(/[^a-z]/g, "")}`
  );
}

/** Warns of a translation that has lost or changed what its original has to fill in. */
export function comparePlaceholders(
  original: SourceText,
  translation: SourceText,
  placeholdersOf: (text: string) => string[],
  report: Report,
): void {
  const wanted = placeholdersOf(original.value).join(" ");
  const found = wanted && placeholdersOf(translation.value).join(" ");
  if (wanted === found) return;
  report.warn(
    "placeholders",
    translation.placeAt(0),
    `This translation has ${found || "nothing"} where the original has ${wanted}`,
  );
}
