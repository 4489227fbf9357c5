/** A letter with its accents, or a kana with its voiced mark in any of the three spellings. */
const CLUSTER = /[ぁ-ゖァ-ヺｦ-ﾝ][\u3099-\u309Cﾞﾟ]|[^\p{C}\p{Z}]\p{M}*|[^]/gu;
/** They ask for the emoji or the text look of a character, and a dot matrix has one look. */
export const VARIATION_SELECTORS: readonly string[] = ["\uFE0E", "\uFE0F"];
const ANY_SELECTOR = new RegExp(VARIATION_SELECTORS.join("|"), "g");
const VOICED_MARKS = [..."\u3099\u309A゛゜ﾞﾟ"];

const HIRAGANA = /^[ぁ-ゖ]/;
const KATAKANA = /^[ァ-ヺ]/;
const HIRAGANA_TO_KATAKANA = 0x60;
const FULL_OR_HALF_WIDTH = /^[\uFF01-\uFFE6]/;

const SPELLED_OUT: Readonly<Record<string, readonly string[]>> = {
  "℃": ["°", "C"],
  "℉": ["°", "F"],
  "\u3000": [" "],
  "〜": ["~"],
  "\u3099": ["゛"],
  "\u309A": ["゜"],
};

export interface Cluster {
  readonly char: string;
  /** Where it starts in the text. */
  readonly index: number;
}

/** Splits text into what a reader takes for characters, each in its composed form. */
export function clusters(text: string): Cluster[] {
  // Below the first combining mark, each code unit is a character.
  if (!/[\u0300-\uFFFF]/.test(text)) return text.split("").map((char, index) => ({ char, index }));
  const found: Cluster[] = [];
  for (const { 0: written, index } of text.matchAll(CLUSTER)) {
    const char = composed(written);
    // A variation selector by itself comes to nothing.
    if (char !== "") found.push({ char, index });
  }
  return found;
}

/** The one form by which a character is looked up. */
export function composed(char: string): string {
  if (char.length === 1 && char < "\u0300") return char;
  return char.replace(ANY_SELECTOR, "").normalize("NFC");
}

export function isVoicedMark(char: string): boolean {
  return VOICED_MARKS.includes(char);
}

/** Another way to write the same character, one step nearer to what a ROM holds. */
export function respell(char: string): readonly string[] | undefined {
  if (Object.hasOwn(SPELLED_OUT, char)) return SPELLED_OUT[char];
  if (HIRAGANA.test(char)) {
    const katakana = String.fromCharCode(char.charCodeAt(0) + HIRAGANA_TO_KATAKANA);
    return [katakana + char.slice(1)];
  }
  if (FULL_OR_HALF_WIDTH.test(char)) {
    const usual = withCombiningMarks(char).normalize("NFKC");
    return usual === char ? undefined : [usual];
  }
  const parts = [...char.normalize("NFD")];
  if (KATAKANA.test(char) && isVoicedMark(parts[1] ?? "")) return parts;
}

/** NFKC would put a space before ゛ and ゜. */
export function withCombiningMarks(text: string): string {
  return text.replace("゛", "\u3099").replace("゜", "\u309A");
}

/** All that `respell` takes, and some more. */
export function respellable(): string[] {
  const kana = [...charRange("ぁ", "ゖ"), ...charRange("ァ", "ヺ"), ...charRange("ｦ", "ﾝ")];
  const voiced = kana.flatMap((char) => VOICED_MARKS.map((mark) => char + mark));
  return [...Object.keys(SPELLED_OUT), ...charRange("\uFF01", "\uFFE6"), ...kana, ...voiced];
}

export function charRange(first: string, last: string): string[] {
  const start = first.codePointAt(0)!;
  const length = last.codePointAt(0)! - start + 1;
  return Array.from({ length }, (_, offset) => String.fromCodePoint(start + offset));
}

export function isCharacter(name: string): boolean {
  return name.length <= 8 && [...name.matchAll(CLUSTER)].length === 1;
}
