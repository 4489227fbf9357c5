// Finds the variables of a C file that are given a value, and the items of its arrays.
import type { Report } from "../../base/diagnostic.ts";
import { enforceLimit } from "../../base/enforce_limits.ts";
import { LIMITS } from "../../base/limits.ts";
import { languageOfNamespace } from "./c_languages.ts";
import type { Branch, Definition } from "./c_preprocessor.ts";
import type { Line, Token } from "./c_tokens.ts";

const OPENERS = new Set("([{");
const CLOSERS = new Set(")]}");
/** What may stand between a variable's name and its `=`. */
const ATTRIBUTE = /^(PROGMEM\w*|\w+_(PROGMEM|ATTR)|__\w+)$/;
const SCOPE_KEYWORDS = ["namespace", "struct", "class"];

/** Tokens up to a `;`, or a function with its body. */
interface Statement {
  readonly tokens: Token[];
  readonly language?: string;
}

export function findVariables(code: ReadonlyMap<Line, Branch>, report: Report): Definition[] {
  const tokens = [...code.keys()].flatMap((line) => line.tokens);
  return splitStatements(tokens, report).flatMap(({ tokens, language }) =>
    splitAtCommas(tokens).flatMap((declarator) => valuesOf(declarator, report)).map((variable) => {
      const branch = code.get(variable.value[0]!.line)!;
      return { ...variable, branch, language: branch.language ?? language };
    })
  );
}

/** Looks into namespaces, classes and `extern "C"`, but not into functions. */
function splitStatements(tokens: readonly Token[], report: Report): Statement[] {
  const statements: Statement[] = [];
  const scopeLanguages: (string | undefined)[] = [];
  let pending: Token[] = [];
  let depth = 0;
  let hasEquals = false;
  const endStatement = (): void => {
    statements.push({ tokens: pending, language: scopeLanguages.at(-1) });
    pending = [];
    hasEquals = false;
  };
  for (const token of tokens) {
    if (depth === 0 && token.text === "{" && !hasEquals && opensScope(pending)) {
      scopeLanguages.push(languageOfScope(pending) ?? scopeLanguages.at(-1));
      pending = [];
    } else if (depth === 0 && (token.text === ";" || token.text === "}")) {
      endStatement();
      if (token.text === "}") scopeLanguages.pop();
    } else {
      pending.push(token);
      hasEquals ||= depth === 0 && token.text === "=";
      depth = Math.max(0, depth + depthChange(token));
      enforceLimit(depth, LIMITS.nesting, "levels of brackets", token.place, report);
      if (depth === 0 && token.text === "}" && !hasEquals) endStatement();
    }
  }
  endStatement();
  return statements;
}

function depthChange({ text }: Token): number {
  return Number(OPENERS.has(text)) - Number(CLOSERS.has(text));
}

function opensScope(head: readonly Token[]): boolean {
  const isLinkage = head.at(-2)?.text === "extern" && head.at(-1)?.kind === "string";
  const isFunction = head.at(-1)?.text === ")";
  return isLinkage || (!isFunction && head.some(({ text }) => SCOPE_KEYWORDS.includes(text)));
}

function languageOfScope(head: readonly Token[]): string | undefined {
  const name = head[head.findLastIndex(({ text }) => SCOPE_KEYWORDS.includes(text)) + 1];
  return name && languageOfNamespace(name.text);
}

/** The tokens that no bracket encloses, brackets included, each with its index. */
function* outsideBrackets(tokens: readonly Token[]): Generator<[number, Token]> {
  let depth = 0;
  for (const [index, token] of tokens.entries()) {
    if (depth === 0) yield [index, token];
    depth += depthChange(token);
  }
}

function splitAtCommas(tokens: readonly Token[]): Token[][] {
  const parts: Token[][] = [];
  let start = 0;
  for (const [index, { text }] of outsideBrackets(tokens)) {
    if (text !== ",") continue;
    parts.push(tokens.slice(start, index));
    start = index + 1;
  }
  return [...parts, tokens.slice(start)];
}

type NamedValue = Pick<Definition, "name" | "place" | "value">;

/** Of `const char lid[] PROGMEM = ...`, or of C++'s `lid[]{...}`. */
function valuesOf(declarator: readonly Token[], report: Report): NamedValue[] {
  let name: Token | undefined;
  let dimensions = 0;
  let isCharArray = false;
  let hasParameters = false;
  for (const [index, token] of outsideBrackets(declarator)) {
    if (token.text === "=" || token.text === "{") {
      const isFunctionBody = token.text === "{" && hasParameters;
      if (!name || isFunctionBody) return [];
      const value = declarator.slice(token.text === "=" ? index + 1 : index);
      const isOneString = dimensions === (isCharArray ? 1 : 0);
      const whole = { name: name.text, place: name.place, value };
      return itemsOf(isOneString ? withoutBraces(whole) : whole, report);
    }
    if (token.text === "(" && declarator[index - 1] === name) hasParameters = true;
    if (token.text === "[") dimensions++;
    if (token.text === "*") isCharArray = false;
    else if (/^(w?char(\d*_t)?|u?int8_t|byte)$/.test(token.text)) isCharArray = true;
    if (token.kind !== "word" || ATTRIBUTE.test(token.text)) continue;
    // After the brackets of an array, any word is an attribute.
    if (dimensions > 0) continue;
    name = token;
  }
  return [];
}

function isInBraces(tokens: readonly Token[]): boolean {
  return tokens[0]?.text === "{" && tokens.at(-1)!.text === "}";
}

/** `{ "text" }` is `"text"`. */
function withoutBraces(variable: NamedValue): NamedValue {
  const inside = variable.value.slice(1, -1);
  const isOneItem = isInBraces(variable.value) && splitAtCommas(inside).length === 1;
  return isOneItem && inside[0]?.text !== "." ? { ...variable, value: inside } : variable;
}

/** A list's items are named `menu.0`, or after their designators: `menu.START`. */
function itemsOf(variable: NamedValue, report: Report): NamedValue[] {
  const { name, place, value } = variable;
  if (!isInBraces(value)) return value.length > 0 ? [variable] : [];
  // Each name repeats the one above it.
  enforceLimit(name.length, LIMITS.textCharacters, "characters in this key", place, report);
  return splitAtCommas(value.slice(1, -1)).flatMap((item, index) => {
    const designatorLength = lengthOfDesignator(item);
    const label = designatorLength > 0 ? item[1]!.text : index;
    const own = item.slice(designatorLength);
    // A table of pointers only repeats texts that have names of their own.
    if (!own.some(({ text }) => text === '"')) return [];
    return itemsOf({ name: `${name}.${label}`, place: item[0]!.place, value: own }, report);
  });
}

/** Of `[START] =` or `.start =`. */
function lengthOfDesignator([first, , third, fourth]: readonly Token[]): number {
  if (first?.text === "[" && third?.text === "]" && fourth?.text === "=") return 4;
  return first?.text === "." && third?.text === "=" ? 3 : 0;
}
