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

/** A character for a message: `"ż" (U+017C)`, or `a tab (U+0009)`. */
export function describeChar(char: string): string {
  const points = [...char].slice(0, 4).map((c) => `U+${hex(c.codePointAt(0)!, 4)}`).join(" ");
  const name = UNSEEN_NAMES[char] ?? (isUnseen(char) ? "an invisible character" : quote(char));
  return `${name} (${points})`;
}

/** The user's text for a message: on one line, short, and with nothing invisible in it. */
export function quote(text: string): string {
  const short = text.length > QUOTE_LIMIT ? `${text.slice(0, QUOTE_LIMIT)}…` : text;
  return `"${short.replace(/(?! )[\p{C}\p{Z}]/gu, (c) => `<U+${hex(c.codePointAt(0)!, 4)}>`)}"`;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function listOf(items: readonly string[], last: "and" | "or" = "and"): string {
  return items.length < 2
    ? items.join("")
    : `${items.slice(0, -1).join(", ")} ${last} ${items.at(-1)}`;
}
