import { groupBy } from "./group_by.ts";
import { LIMITS } from "./limits.ts";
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

interface Entry {
  readonly severity: Diagnostic["severity"];
  readonly code: string;
  readonly place: Place;
  readonly fact: string;
  readonly hint?: string;
  /** What was being built, such as `screen "home"`. */
  readonly where?: string;
}

function messageOf({ place, fact, hint, where }: Entry): string {
  let message = fact;
  if (place.language) {
    const addsWhere = where && !fact.toLowerCase().includes(where.toLowerCase());
    message += ` (language ${place.language}${addsWhere ? `, ${where}` : ""})`;
  }
  return hint ? `${message}\n${hint}` : message;
}

function diagnosticOf(entry: Entry): Diagnostic {
  const { source, offset } = entry.place;
  const { line, start, end } = source.lineAt(offset);
  const from = Math.max(start, offset - EXCERPT_REACH);
  return {
    severity: entry.severity,
    code: entry.code,
    message: messageOf(entry),
    file: source.file,
    line,
    column: source.columnAt(offset),
    excerpt: [
      source.text.slice(from, offset),
      source.text.slice(offset, Math.min(end, offset + EXCERPT_REACH)),
    ],
  };
}

/** Collects diagnostics, so that one run reports every fault. */
export class Report {
  readonly #entries = new Map<string, Entry>();
  readonly #included: Diagnostic[] = [];
  readonly #mostErrors: number;
  #errorCount = 0;

  /** It throws at an error past `mostErrors`, so that a file of junk is refused quickly. */
  constructor(mostErrors: number = LIMITS.errors) {
    this.#mostErrors = mostErrors;
  }

  /** Counts repeats too, so a step can tell whether it failed by comparing before and after. */
  get errorCount(): number {
    return this.#errorCount;
  }

  get diagnostics(): Diagnostic[] {
    const own = [...this.#entries.values()].map(diagnosticOf);
    const all = [...own, ...this.#included];
    const byFile = groupBy(all, ({ file }) => file);
    return [...byFile.values()].flatMap((inFile) =>
      inFile.sort((a, b) => a.line - b.line || a.column - b.column)
    );
  }

  has(code: string): boolean {
    return [...this.#entries.values(), ...this.#included].some((found) => found.code === code);
  }

  error(code: string, place: Place, fact: string, hint?: string): undefined {
    this.#add({ severity: "error", code, place, fact, hint });
  }

  warn(code: string, place: Place, fact: string, hint?: string): undefined {
    this.#add({ severity: "warning", code, place, fact, hint });
  }

  /** Takes over a trial's diagnostics, with any further advice on each kind. */
  absorb(trial: Report, where: string | undefined, adviceOn: (code: string) => string): void {
    for (const entry of trial.#entries.values()) {
      const hint = [entry.hint, adviceOn(entry.code)].filter(Boolean).join("\n");
      this.#add({ ...entry, hint, where });
    }
  }

  include(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) {
      this.#included.push(diagnostic);
      if (diagnostic.severity === "error") this.#errorCount++;
    }
  }

  failure(): InputError {
    return new InputError(this.diagnostics);
  }

  throwIfFailed(): void {
    if (this.#errorCount > 0) throw this.failure();
  }

  #add(entry: Entry): void {
    const { place } = entry;
    if (entry.severity === "warning" && this.#entries.size >= LIMITS.warnings) {
      const fact = `Warnings after the first ${LIMITS.warnings} are left out`;
      this.#entries.set("left out", { severity: "warning", code: "limit", place, fact });
      return;
    }
    if (entry.severity === "error") this.#errorCount++;
    const key = `${place.source.file}:${place.offset}:${place.language}:${entry.fact}`;
    if (!this.#entries.has(key)) this.#entries.set(key, entry);
    if (Math.min(this.#errorCount, this.#entries.size) > this.#mostErrors) {
      const fact = `Stopped after ${this.#mostErrors} errors`;
      this.#entries.set(key, { severity: "error", code: "limit", place, fact });
      throw this.failure();
    }
  }
}
