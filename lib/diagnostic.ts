import type { Place } from "./source.ts";

/** A fault in the input, or something about it that is worth a look. */
export interface Diagnostic {
  /** An error stops the build; a warning does not. */
  readonly severity: "error" | "warning";
  /** A stable name for the kind of fault, such as `row-too-wide`. */
  readonly code: string;
  /** What is wrong, on the first line; what would work, on any further lines. */
  readonly message: string;
  /** The file, as the caller named it. */
  readonly file: string;
  /** The line, from 1. */
  readonly line: number;
  /** The character in that line, from 1. */
  readonly column: number;
  /** The line's text before the column and from it on, cut short if it is long. */
  readonly excerpt?: readonly [before: string, from: string];
}

/**
 * Thrown for faulty input, with everything that was found wrong in it.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { compile, InputError } from "@lcdsmith/lcdsmith";
 *
 * assert.throws(() => compile("screens: { main: ['{bel}'] }"), InputError);
 * ```
 */
export class InputError extends Error {
  /** The errors and warnings, in the order of their places. */
  readonly diagnostics: readonly Diagnostic[];

  /** Takes the diagnostics, of which at least one is an error. */
  constructor(diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map((d) => `${d.file}:${d.line}:${d.column}: ${d.message}`).join("\n"));
    this.name = "InputError";
    this.diagnostics = diagnostics;
  }
}

/** Thrown for an option that the caller got wrong, as opposed to a fault in a file. */
export class OptionError extends RangeError {
  /** Tells it from other errors in a log. */
  override name = "OptionError";
}

const EXCERPT_REACH = 120;
/** Past this, counting code points for each of a line's errors would take quadratic time. */
const LONG_LINE = 4096;

/** Collects diagnostics, so that one run reports every fault. */
export class Report {
  readonly #found = new Map<string, Diagnostic>();
  #errorCount = 0;

  /** Counts repeats too, so a step can tell whether it failed by comparing before and after. */
  get errorCount(): number {
    return this.#errorCount;
  }

  get diagnostics(): Diagnostic[] {
    const found = [...this.#found.values()];
    const order = new Map([...new Set(found.map((d) => d.file))].map((file, i) => [file, i]));
    return found.sort((a, b) =>
      order.get(a.file)! - order.get(b.file)! || a.line - b.line || a.column - b.column
    );
  }

  error(code: string, place: Place, message: string, hint?: string): undefined {
    this.#errorCount++;
    this.#add("error", code, place, message, hint);
  }

  warn(code: string, place: Place, message: string, hint?: string): undefined {
    this.#add("warning", code, place, message, hint);
  }

  failure(): InputError {
    return new InputError(this.diagnostics);
  }

  throwIfFailed(): void {
    if (this.#errorCount > 0) throw this.failure();
  }

  #add(
    severity: "error" | "warning",
    code: string,
    place: Place,
    fact: string,
    hint?: string,
  ): void {
    const { source, offset } = place;
    const { line, start, end } = source.lineAt(offset);
    const from = Math.max(start, offset - EXCERPT_REACH);
    const inLine = offset - start;
    this.#found.set(`${source.file}:${offset}:${fact}`, {
      severity,
      code,
      message: hint ? `${fact}\n${hint}` : fact,
      file: source.file,
      line,
      column: (inLine > LONG_LINE ? inLine : [...source.text.slice(start, offset)].length) + 1,
      excerpt: [
        source.text.slice(from, offset),
        source.text.slice(offset, Math.min(end, offset + EXCERPT_REACH)),
      ],
    });
  }
}
