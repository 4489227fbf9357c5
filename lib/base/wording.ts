const UNSEEN_NAMES: Readonly<Record<string, string>> = {
  "\t": "a tab",
  "\n": "a line break",
  "\r": "a line break",
  " ": "a space",
  "\u00A0": "a no-break space",
  "\u00AD": "a soft hyphen",
  "\u200B": "a zero-width space",
  "\u200C": "a zero-width non-joiner",
  "\u200D": "a zero-width joiner",
  "\u200E": "a left-to-right mark",
  "\u200F": "a right-to-left mark",
  "\u202F": "a narrow no-break space",
  "\u2060": "a zero-width word joiner",
  "\u3000": "an ideographic space",
  "\uFEFF": "a zero-width no-break space",
  "\uFFFD": "the mark of text that was decoded wrongly",
};

const UNSEEN = /[\p{C}\p{Z}\uFFFD]/u;
const UNSEEN_BUT_SPACE = /(?! )[\p{C}\p{Z}]/gu;
const QUOTE_LIMIT = 60;

export function hex(value: number, digits = 2): string {
  return value.toString(16).toUpperCase().padStart(digits, "0");
}

export function hexByte(value: number): string {
  return `0x${hex(value)}`;
}

export function isUnseen(char: string): boolean {
  return UNSEEN.test(char);
}

/** The first character that nobody can see, other than a plain space. */
export function findUnseen(text: string): string | undefined {
  return text.match(UNSEEN_BUT_SPACE)?.[0];
}

function codePointName(char: string): string {
  return `U+${hex(char.codePointAt(0)!, 4)}`;
}

/** A character for a message: `"ż" (U+017C)`, or `a tab (U+0009)`. */
export function describeChar(char: string): string {
  const points = [...char].slice(0, 4).map(codePointName).join(" ");
  const name = UNSEEN_NAMES[char] ?? (isUnseen(char) ? "an invisible character" : quote(char));
  return `${name} (${points})`;
}

/** The user's text for a message: on one line, short, and with nothing invisible in it. */
export function quote(text: string): string {
  const short = text.length > QUOTE_LIMIT ? `${text.slice(0, QUOTE_LIMIT)}…` : text;
  const visible = short.replace(UNSEEN_BUT_SPACE, (char) => `<${codePointName(char)}>`);
  return `"${visible}"`;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function listOf(items: readonly string[], last: "and" | "or" = "and"): string {
  return items.length < 2
    ? items.join("")
    : `${items.slice(0, -1).join(", ")} ${last} ${items.at(-1)}`;
}
