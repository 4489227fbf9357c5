export type CatalogueFormat = "po" | "csv" | "json";

const FORMAT_OF_EXTENSION = new Map<string, CatalogueFormat>([
  ["po", "po"],
  ["pot", "po"],
  ["csv", "csv"],
  ["tsv", "csv"],
  ["json", "json"],
]);

export function catalogueFormatOf(file: string): CatalogueFormat | undefined {
  const extension = file.match(/\.(\w+)$/)?.[1] ?? "";
  return FORMAT_OF_EXTENSION.get(extension.toLowerCase());
}

/** A gettext template has the original texts, and no language of its own. */
export function isGettextTemplate(file: string): boolean {
  return /\.pot$/i.test(file);
}
