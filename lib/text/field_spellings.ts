// Lists what a text field must read to show a string as fixed text shows it. The cells come from
// `Charset`, as those of fixed text do, so the two cannot disagree.
import { type Cell, type Charset, isInRom } from "./charset.ts";
import { equivalentsOf } from "./equivalents.ts";
import { VARIATION_SELECTORS, withCombiningMarks } from "./spelling.ts";

const indexes = new WeakMap<Charset, Map<string, string[]>>();

/**
 * The cells of each spelling that needs only cells among `shown`, and one of a `declared` character.
 * A field reads the longest spelling that its string goes on with.
 */
export function fieldSpellings(
  declared: readonly string[],
  shown: readonly Cell[],
  charset: Charset,
): Map<string, readonly Cell[]> {
  const spellings = new Map<string, readonly Cell[]>();
  if (declared.length === 0) return spellings;
  const chars = charactersWithin(declared, shown, charset);
  for (const char of [...chars, ...pairsOf(chars, charset)]) {
    for (const text of equivalentsOf(char)) spellings.set(text, charset.char(char)!);
  }
  // A selector shows nothing, so one entry serves for every character that it may follow.
  for (const selector of VARIATION_SELECTORS) spellings.set(selector, []);
  return spellings;
}

function charactersWithin(
  declared: readonly string[],
  shown: readonly Cell[],
  charset: Charset,
): string[] {
  const declaredCells = declared.map((char) => charset.char(char) ?? []);
  const declaredLooks = new Set(declaredCells.map(lookOfAll));
  const shownLooks = new Set(shown.map(lookOf));
  const related = declaredCells.flat().flatMap((cell) => charactersWith(cell, charset));
  return [...new Set(related)].filter((char) => {
    const cells = charset.char(char)!;
    if (!cells.every((cell) => shownLooks.has(lookOf(cell)))) return false;
    return !isUnusualVoicing(cells) || declaredLooks.has(lookOfAll(cells));
  });
}

/** The pairs of `chars` that the ROM has in one cell, as A00 has "⁻¹". */
function pairsOf(chars: readonly string[], { rom }: Charset): string[] {
  const known = new Set(chars);
  return [...rom.codeOfChar.keys()].filter((text) => {
    const [first, ...rest] = text;
    return first! > "\x7F" && known.has(first!) && known.has(rest.join(""));
  });
}

/**
 * A mark on a kana that Japanese never gives it, such as ア゛. Read one by one, the two show the
 * same, and to list every such pair would triple the table of a field that has all kana.
 */
function isUnusualVoicing(cells: readonly Cell[]): boolean {
  if (!cells.some((cell) => cell.joined)) return false;
  const text = cells.map((cell) => cell.label).join("");
  return withCombiningMarks(text).normalize("NFKC").length > 1;
}

/** The characters that have this cell among theirs. */
function charactersWith(cell: Cell, charset: Charset): string[] {
  if (!indexes.has(charset)) indexes.set(charset, indexByLook(charset));
  return indexes.get(charset)!.get(lookOf(cell)) ?? [];
}

function indexByLook(charset: Charset): Map<string, string[]> {
  const index = new Map<string, string[]>();
  for (const char of charset.characters()) {
    for (const look of charset.char(char)!.map(lookOf)) {
      if (!index.has(look)) index.set(look, []);
      index.get(look)!.push(char);
    }
  }
  return index;
}

/** A glyph may have the dots of a ROM character and still take a slot, if chips differ in that. */
function lookOf(cell: Cell): string {
  return `${isInRom(cell) ? "rom" : "slot"} ${cell.key}`;
}

function lookOfAll(cells: readonly Cell[]): string {
  return cells.map(lookOf).join();
}
