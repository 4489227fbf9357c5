export type CatalogueFormat = "po" | "csv" | "json" | "yaml" | "c";

const EXTENSIONS: readonly (readonly [CatalogueFormat, RegExp])[] = [
  ["po", /\.pot?$/i],
  ["csv", /\.[ct]sv$/i],
  ["json", /\.jsonc?$/i],
  ["yaml", /\.ya?ml$/i],
  ["c", /\.(h|hh|hpp|hxx|c|cc|cpp|cxx|ino)$/i],
];

export const EXTENSIONS_HINT = "A catalogue's name ends in .po, .csv, .tsv, .json, .yaml or .h.";

export function catalogueFormatOf(file: string): CatalogueFormat | undefined {
  return EXTENSIONS.find(([, extension]) => extension.test(file))?.[0];
}

/** A YAML file may be a project too, so its name does not tell. */
export function isCatalogueByName(file: string): boolean {
  const format = catalogueFormatOf(file);
  return format !== undefined && format !== "yaml";
}

/** A gettext template has the original texts, and no language of its own. */
export function isGettextTemplate(file: string): boolean {
  return /\.pot$/i.test(file);
}
