// Works out the string that a definition's tokens stand for.
import type { Report } from "../../base/diagnostic.ts";
import { enforceLimit } from "../../base/enforce_limits.ts";
import { LIMITS } from "../../base/limits.ts";
import type { Definition } from "./c_preprocessor.ts";
import type { Token } from "./c_tokens.ts";
import { readEscapes, type StringPart } from "./string_literals.ts";

/** Their strings are for the compiler. Any other call with one string is taken as that string. */
const NO_WRAPPERS = /^(_*(asm|attribute|declspec|Pragma)_*|sizeof|strlen\w*)$/;
const TYPE_WORDS = /^(const|unsigned|char|u?int8_t|__FlashStringHelper|PGM_P|\*)$/;
/** A long text that is named again costs as much as one part for each this many characters. */
const CHARACTERS_PER_PART = 32;

/** A string, or the token that keeps a value from being one. */
export type Value = { readonly parts: StringPart[] } | { readonly obstacle: Token };

export class StringValues {
  readonly #find: (name: string, language?: string) => Definition | undefined;
  readonly #textMacros: ReadonlySet<string>;
  readonly #report: Report;
  readonly #known = new Map<Definition, Value>();
  readonly #open = new Set<Definition>();
  #partCount = 0;

  /** `find` gives the definition of a name that a text in `language` uses. */
  constructor(
    find: (name: string, language?: string) => Definition | undefined,
    textMacros: ReadonlySet<string>,
    report: Report,
  ) {
    this.#textMacros = textMacros;
    this.#find = find;
    this.#report = report;
  }

  of(definition: Definition): Value {
    let value = this.#known.get(definition);
    if (value) return value;
    this.#open.add(definition);
    const what = "levels of macros";
    enforceLimit(this.#open.size, LIMITS.nesting, what, definition.place, this.#report);
    value = this.#join(definition);
    this.#open.delete(definition);
    this.#known.set(definition, value);
    return value;
  }

  /** Adjacent strings are one, and brackets, casts and wrappers such as `F()` add nothing. */
  #join({ value: tokens, language }: Definition): Value {
    const strings: StringPart[][] = [];
    for (const [index, token] of tokens.entries()) {
      if (this.#textMacros.has(token.text)) return { obstacle: token };
      if (addsNothing(token, tokens[index + 1])) continue;
      const value = token.literal ? this.#literal(token.literal) : this.#named(token, language);
      if ("obstacle" in value) return value;
      strings.push(value.parts);
    }
    return strings.length > 0 ? { parts: strings.flat() } : { obstacle: tokens[0]! };
  }

  #literal({ text, isRaw }: NonNullable<Token["literal"]>): Value {
    return { parts: isRaw ? [{ kind: "text", text }] : readEscapes(text, this.#report) };
  }

  #named(token: Token, language?: string): Value {
    const definition = token.kind === "word" ? this.#find(token.text, language) : undefined;
    if (!definition || this.#open.has(definition)) return { obstacle: token };
    const value = this.of(definition);
    if ("obstacle" in value) return { obstacle: token };
    for (const part of value.parts) {
      const length = part.kind === "text" ? part.text.value.length : 0;
      this.#partCount += 1 + Math.floor(length / CHARACTERS_PER_PART);
    }
    const what = "words and signs, with the macros written out";
    enforceLimit(this.#partCount, LIMITS.values, what, token.place, this.#report);
    return value;
  }
}

function addsNothing({ kind, text }: Token, next: Token | undefined): boolean {
  const isWrapper = kind === "word" && next?.text === "(" && !NO_WRAPPERS.test(text);
  return isWrapper || text === "(" || text === ")" || TYPE_WORDS.test(text);
}
