// Reads a printf format as `msgfmt --check-format` does: for the arguments that it takes.
import { quote } from "../base/wording.ts";

/** From a `%` to its letter, such as `%2$-5.1f`. */
export interface Conversion {
  readonly text: string;
  readonly index: number;
  /** Undefined if it is no conversion that printf knows. */
  readonly takes?: readonly Argument[];
}

interface Argument {
  /** From 1, where the format says it, as in `%2$s`. */
  readonly position?: number;
  /** Equal for conversions that read the same C type, such as `%u` and `%x`. */
  readonly type: string;
}

/** The types of a format's arguments in the order of the call, or why it has no such list. */
export type Signature =
  | { readonly types: readonly string[] }
  | { readonly fault: string; readonly index: number };

const POSITION = String.raw`(?:\d+\$)?`;
const NUMBER = String.raw`\*${POSITION}|\d*`;
/** gettext's spelling of the macros in <inttypes.h>. */
const MACRO = "<PRI(?<macroLetter>[diouxX])(?<macroSize>(?:LEAST|FAST)?(?:8|16|32|64)|MAX|PTR)>";
const CONVERSION = new RegExp(
  `%(?<position>${POSITION})[-+ #0'I]*(?<width>${NUMBER})(?:\\.(?<precision>${NUMBER}))?` +
    `(?:${MACRO}|(?<size>[hlLqjzZt]*)(?<letter>[%a-zA-Z]?))`,
  "g",
);

const SAME_SIZES: Readonly<Record<string, string>> = { L: "ll", q: "ll", Z: "z", MAX: "j" };

export function conversionsIn(text: string): Conversion[] {
  return [...text.matchAll(CONVERSION)].map((match) => ({
    text: match[0],
    index: match.index,
    takes: argumentsOf(match.groups!),
  }));
}

function argumentsOf(parts: Record<string, string | undefined>): Argument[] | undefined {
  const stars = [parts.width, parts.precision]
    .filter((number) => number?.startsWith("*"))
    .map((star) => ({ position: positionOf(star!.slice(1)), type: "int" }));
  const position = positionOf(parts.position!);
  const countsFromZero = position === 0 || stars.some((star) => star.position === 0);
  if (countsFromZero) return undefined;
  const letter = parts.macroLetter ?? parts.letter!;
  if (letter === "%" || letter === "m") return stars;
  const size = parts.macroSize ?? lastSizeIn(parts.size!);
  const type = typeOf(letter, SAME_SIZES[size] ?? size);
  if (type === undefined) return undefined;
  return [...stars, { position, type }];
}

function positionOf(text: string): number | undefined {
  return text === "" ? undefined : parseInt(text);
}

function lastSizeIn(sizes: string): string {
  const lastTwo = sizes.slice(-2);
  if (lastTwo === "hh") return "hh";
  return /^[lLq]l$/.test(lastTwo) ? "ll" : sizes.slice(-1);
}

function typeOf(letter: string, size: string): string | undefined {
  const isLong = size === "l" || size === "ll";
  if (/[di]/.test(letter)) return `int${size}`;
  if (/[ouxX]/.test(letter)) return `unsigned${size}`;
  if (/[aefgAEFG]/.test(letter)) return size === "ll" ? "long double" : "double";
  if (letter === "c") return isLong ? "wide char" : "char";
  if (letter === "C") return "wide char";
  if (letter === "s") return isLong ? "wide string" : "string";
  // In avr-libc it is a string in flash. Either way, %s cannot stand for it.
  if (letter === "S") return "wide string";
  if (letter === "p") return "pointer";
  if (letter === "n") return `count${size}`;
}

export function signatureOf(conversions: readonly Conversion[]): Signature {
  const types = new Map<number, string>();
  let isNumbered: boolean | undefined;
  for (const { text, index, takes } of conversions) {
    if (!takes) return { fault: `printf does not know ${quote(text)}`, index };
    for (const { position, type } of takes) {
      isNumbered ??= position !== undefined;
      if (isNumbered !== (position !== undefined)) {
        return { fault: "only some of its arguments have numbers", index };
      }
      const at = position ?? types.size + 1;
      if ((types.get(at) ?? type) !== type) return { fault: `argument ${at} has two types`, index };
      types.set(at, type);
    }
  }
  const inOrder = Array.from({ length: types.size }, (_, i) => types.get(i + 1));
  const gap = inOrder.indexOf(undefined);
  if (gap >= 0) return { fault: `it leaves out argument ${gap + 1}`, index: conversions[0]!.index };
  return { types: inOrder as string[] };
}

/** Whether this is more likely a percent sign among words: printf would read `50% done` as `% d`. */
export function looksLikeProse({ text, index, takes }: Conversion, whole: string): boolean {
  if (!takes) return true;
  if (text === "%%") return false;
  const before = whole.slice(Math.max(0, index - 2), index);
  const runsIntoAWord = /\p{Ll}/u.test(whole.charAt(index + text.length));
  const hasWidth = /[\d*]/.test(text);
  // "50% done", "100 % 2nd" and "% of", but not "% 3d".
  if (text.includes(" ")) return !hasWidth || /\d\s?$/.test(before);
  // "50%off", and Hungarian "10%-a".
  if (/\d\s?$/.test(before) && /^%[-'.][a-z]$/i.test(text)) return true;
  if (/\d$/.test(before) && runsIntoAWord && !hasWidth) return true;
  // "%Speed" and "%max".
  return /^%[A-Zm]$/.test(text) && runsIntoAWord;
}
