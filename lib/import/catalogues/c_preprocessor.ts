// Follows the `#if` blocks of a C file, and parts its macros from its other code.
import type { Report } from "../../base/diagnostic.ts";
import { enforceLimit } from "../../base/enforce_limits.ts";
import { LIMITS } from "../../base/limits.ts";
import type { Place } from "../../base/source.ts";
import { evaluateCondition, type Verdict } from "./c_conditions.ts";
import { languageOfCondition } from "./c_languages.ts";
import type { Line, Token } from "./c_tokens.ts";

/** What the `#if` blocks around a line say about it. */
export interface Branch {
  /** A compiler with no -D would read it. */
  readonly isTaken: boolean;
  /** No -D could make a compiler read it, as in `#if 0`. */
  readonly isDead: boolean;
  /** From a condition such as `LANG == LANG_DE`. */
  readonly language?: string;
}

/** A name and the tokens that may be its text. */
export interface Definition {
  readonly name: string;
  readonly place: Place;
  readonly value: readonly Token[];
  readonly branch: Branch;
  /** From the condition or the namespace around it. */
  readonly language?: string;
}

export interface Preprocessed {
  /** Each `#define` that has no parameters. */
  readonly macros: Definition[];
  /** The macros with parameters that add text to their argument, unlike a wrapper such as `F()`. */
  readonly textMacros: Set<string>;
  /** The lines that are no directives, and their branches. */
  readonly code: Map<Line, Branch>;
}

/** From an `#if` to its `#endif`. */
interface Block {
  readonly place: Place;
  readonly outer: Branch;
  branch: Branch;
  /** The verdicts on the branches so far, joined. */
  anyWasTrue: boolean;
  anyWasCertainlyTrue: boolean;
  hasLanguages: boolean;
}

const TOP_LEVEL: Branch = { isTaken: true, isDead: false };
const ALWAYS: Verdict = { isTrue: true, isCertain: true };
const CONDITIONAL = /^(?<isLater>el)?if(?<test>n?def)?$/;

export function preprocess(lines: readonly Line[], report: Report): Preprocessed {
  const preprocessor = new Preprocessor(report);
  for (const line of lines) preprocessor.readLine(line);
  return preprocessor.finish();
}

class Preprocessor {
  readonly #report: Report;
  readonly #result: Preprocessed = { macros: [], textMacros: new Set(), code: new Map() };
  readonly #blocks: Block[] = [];
  readonly #defined = new Map<string, readonly Token[]>();

  constructor(report: Report) {
    this.#report = report;
  }

  get #branch(): Branch {
    return this.#blocks.at(-1)?.branch ?? TOP_LEVEL;
  }

  readLine(line: Line): void {
    const [first, directive, ...rest] = line.tokens;
    if (first!.text !== "#") {
      if (!this.#branch.isDead) this.#result.code.set(line, this.#branch);
    } else if (directive?.text === "define") this.#define(rest);
    else if (directive?.text === "undef") this.#undefine(rest);
    else if (directive) this.#readConditional(directive, rest);
  }

  finish(): Preprocessed {
    for (const { place } of this.#blocks) {
      this.#report.error("syntax", place, "This #if has no #endif");
    }
    return this.#result;
  }

  #define([name, ...value]: readonly Token[]): void {
    const branch = this.#branch;
    if (name?.kind !== "word" || branch.isDead) return;
    if (branch.isTaken) this.#defined.set(name.text, value);
    const { place } = name;
    const hasParameters = place.source.text[place.offset + name.text.length] === "(";
    if (!hasParameters) {
      const { language } = branch;
      this.#result.macros.push({ name: name.text, place, value, branch, language });
    } else if (value.some(({ kind }) => kind === "string")) {
      this.#result.textMacros.add(name.text);
    }
  }

  #undefine([name]: readonly Token[]): void {
    if (name && this.#branch.isTaken) this.#defined.delete(name.text);
  }

  #readConditional({ text: directive, place }: Token, condition: readonly Token[]): void {
    const parts = directive.match(CONDITIONAL)?.groups;
    if (!parts && directive !== "else" && directive !== "endif") return;
    if (parts && !parts.isLater) this.#openBlock(place);
    const block = this.#blocks.at(-1);
    if (!block) this.#report.error("syntax", place, `This #${directive} has no #if`);
    else if (directive === "endif") this.#blocks.pop();
    else if (!parts) enterBranch(block, ALWAYS);
    else {
      const language = parts.test === "ndef" ? undefined : languageOfCondition(condition);
      enterBranch(block, this.#verdictOn(parts.test, condition), language);
    }
  }

  #openBlock(place: Place): void {
    const outer = this.#branch;
    const soFar = { anyWasTrue: false, anyWasCertainlyTrue: false, hasLanguages: false };
    this.#blocks.push({ place, outer, branch: outer, ...soFar });
    enforceLimit(this.#blocks.length, LIMITS.nesting, "levels of #if", place, this.#report);
  }

  #verdictOn(test: string | undefined, condition: readonly Token[]): Verdict {
    if (test === undefined) return evaluateCondition(condition, this.#defined);
    const isDefined = this.#defined.has(condition[0]?.text ?? "");
    return { isTrue: isDefined === (test === "def"), isCertain: isDefined };
  }
}

function enterBranch(block: Block, { isTrue, isCertain }: Verdict, language?: string): void {
  const { outer } = block;
  block.hasLanguages ||= language !== undefined;
  if (block.hasLanguages) {
    // Every language is wanted, whichever one the file itself picks.
    block.branch = { ...outer, language: language ?? outer.language };
    return;
  }
  block.branch = {
    isTaken: outer.isTaken && isTrue && !block.anyWasTrue,
    isDead: outer.isDead || block.anyWasCertainlyTrue || (isCertain && !isTrue),
    language: outer.language,
  };
  block.anyWasTrue ||= isTrue;
  block.anyWasCertainlyTrue ||= isTrue && isCertain;
}
