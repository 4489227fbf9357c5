// Works out the condition of an `#if`, as a compiler would with no -D and no other file.
import { LIMITS } from "../../base/limits.ts";
import type { Token } from "./c_tokens.ts";

export interface Verdict {
  readonly isTrue: boolean;
  /** False if it depends on what another file or the compiler's command line may define. */
  readonly isCertain: boolean;
}

/** The macros that the file has defined so far. */
export type Macros = ReadonlyMap<string, readonly Token[]>;

type Operator = (a: number, b: number) => number | boolean;

/** From the loosest to the tightest. */
const OPERATORS: readonly Readonly<Record<string, Operator>>[] = [
  { "||": (a, b) => a !== 0 || b !== 0 },
  { "&&": (a, b) => a !== 0 && b !== 0 },
  { "|": (a, b) => a | b },
  { "&": (a, b) => a & b },
  { "==": (a, b) => a === b, "!=": (a, b) => a !== b },
  { "<": (a, b) => a < b, ">": (a, b) => a > b, "<=": (a, b) => a <= b, ">=": (a, b) => a >= b },
  { "<<": (a, b) => a << b, ">>": (a, b) => a >> b },
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  { "*": (a, b) => a * b, "/": (a, b) => Math.trunc(a / b), "%": (a, b) => a % b },
];

/** A condition that grows past this, with its macros written out, counts as unknown. */
const MOST_TOKENS = 200;

export function evaluateCondition(condition: readonly Token[], macros: Macros): Verdict {
  return new Condition(condition, macros).evaluate();
}

class Condition {
  /** What is still to be read, the next token last. */
  readonly #rest: Token[];
  readonly #macros: Macros;
  #tokenCount: number;
  #depth = 0;
  #isCertain = true;

  constructor(tokens: readonly Token[], macros: Macros) {
    this.#rest = [...tokens].reverse();
    this.#macros = macros;
    this.#tokenCount = tokens.length;
  }

  evaluate(): Verdict {
    const value = this.#binary(0);
    return { isTrue: value !== 0, isCertain: this.#isCertain && this.#rest.length === 0 };
  }

  #binary(level: number): number {
    const operators = OPERATORS[level];
    if (!operators) return this.#operand();
    let value = this.#binary(level + 1);
    while (Object.hasOwn(operators, this.#peek())) {
      const operator = operators[this.#rest.pop()!.text]!;
      value = Number(operator(value, this.#binary(level + 1)));
    }
    return value;
  }

  #operand(): number {
    const token = this.#rest.pop();
    if (!token || this.#depth >= LIMITS.nesting) return this.#unknown();
    this.#depth++;
    const value = this.#valueOf(token);
    this.#depth--;
    return value;
  }

  #valueOf({ kind, text }: Token): number {
    if (text === "!") return Number(this.#operand() === 0);
    if (text === "-") return -this.#operand();
    if (text === "(") {
      const value = this.#binary(0);
      this.#skip(")");
      return value;
    }
    if (text === "defined") return this.#defined();
    if (text === "true" || text === "false") return Number(text === "true");
    if (kind === "number") return this.#number(text);
    return this.#macro(text);
  }

  #defined(): number {
    const hasBracket = this.#skip("(");
    const name = this.#rest.pop()?.text ?? "";
    if (hasBracket) this.#skip(")");
    return this.#macros.has(name) ? 1 : this.#unknown();
  }

  #number(text: string): number {
    const value = Number(text.replace(/[uUlL]{1,3}$/, "").replace(/^0(?=\d)/, "0o"));
    return Number.isNaN(value) ? this.#unknown() : value;
  }

  #macro(name: string): number {
    if (this.#skip("(")) return this.#skipArguments();
    const body = this.#macros.get(name);
    if (!body?.length || this.#tokenCount + body.length > MOST_TOKENS) return this.#unknown();
    this.#tokenCount += body.length;
    this.#rest.push(...[...body].reverse());
    return this.#operand();
  }

  /** Of a call such as `ENABLED(X)`. */
  #skipArguments(): number {
    for (let open = 1; open > 0 && this.#rest.length > 0;) {
      const { text } = this.#rest.pop()!;
      if (text === "(") open++;
      if (text === ")") open--;
    }
    return this.#unknown();
  }

  #peek(): string {
    return this.#rest.at(-1)?.text ?? "";
  }

  #skip(text: string): boolean {
    const isNext = this.#peek() === text;
    if (isNext) this.#rest.pop();
    return isNext;
  }

  /** To a compiler, a name that nothing defines is 0. */
  #unknown(): number {
    this.#isCertain = false;
    return 0;
  }
}
