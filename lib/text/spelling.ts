/** A letter with its accents, or a kana with its voiced mark in any of the three spellings. */
const CLUSTER = /[ぁ-ゖァ-ヺｦ-ﾝ][\u3099-\u309Cﾞﾟ]|[^\p{C}\p{Z}]\p{M}*|[^]/gu;
/** They ask for the emoji or the text look of a character, and a dot matrix has one look. */
const VARIATION_SELECTORS = /[\uFE0E\uFE0F]/g;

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
  return Array.from(text.matchAll(CLUSTER), ({ 0: written, index }) => {
    return { char: composed(written), index };
  });
}

/** The one form by which a character is looked up. */
export function composed(char: string): string {
  if (char.length === 1 && char < "\u0300") return char;
  return char.replace(VARIATION_SELECTORS, "").normalize("NFC");
}

export function isVoicedMark(char: string): boolean {
  return /^[\u3099-\u309Cﾞﾟ]$/.test(char);
}

/** Another way to write the same character, one step nearer to what a ROM holds. */
export function respell(char: string): readonly string[] | undefined {
  if (Object.hasOwn(SPELLED_OUT, char)) return SPELLED_OUT[char];
  if (HIRAGANA.test(char)) {
    const katakana = String.fromCharCode(char.charCodeAt(0) + HIRAGANA_TO_KATAKANA);
    return [katakana + char.slice(1)];
  }
  if (FULL_OR_HALF_WIDTH.test(char)) {
    const usual = char.normalize("NFKC");
    return usual === char ? undefined : [usual];
  }
  const [kana, mark] = char.normalize("NFD");
  if (mark !== undefined && isVoicedMark(mark) && KATAKANA.test(kana!)) return [kana!, mark];
}

export function isCharacter(name: string): boolean {
  return name.length <= 8 && clusters(name).length === 1;
}
