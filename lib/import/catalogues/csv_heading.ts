// Finds the heading of a table, and tells from its titles what each column holds.

/** Of several such columns, the first in this list has the keys. */
const KEY_TITLES = ["key", "msgid", "name", "label", "id", "message"];
const KEY_TITLE = new RegExp(`^(${KEY_TITLES.join("|")})s?$`, "i");
const TEXT_TITLE = /^(text|value|translation|msgstr)s?$/i;
const LANGUAGE_CODE = /^[a-z]{2,3}([-_][a-z\d]{2,8})*$/i;
const DELIMITERS = ["\t", ";", ","];
/** Titles and empty rows may stand above the heading. */
const LINES_SEARCHED = 20;

export interface Heading {
  readonly offset: number;
  readonly delimiter: string;
}

export interface TextColumn {
  readonly index: number;
  /** Undefined for a title such as `text`. */
  readonly language?: string;
}

/** The first line that has the title of a key column. */
export function findHeading(text: string): Heading | undefined {
  let offset = 0;
  for (const line of text.split("\n", LINES_SEARCHED)) {
    for (const delimiter of DELIMITERS) {
      const titles = line.split(delimiter).map((cell) => cell.replaceAll('"', "").trim());
      if (titles.length > 1 && findKeyColumn(titles) !== undefined) return { offset, delimiter };
    }
    offset += line.length + 1;
  }
}

export function findKeyColumn(titles: readonly string[]): number | undefined {
  const singulars = titles.map((title) => title.match(KEY_TITLE)?.[1]?.toLowerCase());
  const best = KEY_TITLES.find((title) => singulars.includes(title));
  return best === undefined ? undefined : singulars.indexOf(best);
}

export function findTextColumns(titles: readonly string[], keyColumn: number): TextColumn[] {
  return titles.flatMap((title, index) => {
    // After the keys, "id" is Indonesian.
    if (index <= keyColumn && KEY_TITLE.test(title)) return [];
    if (TEXT_TITLE.test(title)) return [{ index }];
    return LANGUAGE_CODE.test(title) ? [{ index, language: title }] : [];
  });
}
