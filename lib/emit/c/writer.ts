import { TEMPLATES } from "../../../templates/embedded.ts";
import { comment } from "../comment.ts";

/**
 * Collects the lines of a header. Code is written with the prefix `ui`, which is replaced here;
 * the user's text goes in as a note, where nothing is replaced.
 */
export class CWriter {
  readonly #lines: string[] = [];
  readonly #prefix: string;
  readonly #features: Readonly<Record<string, boolean>>;

  constructor(prefix: string, features: Readonly<Record<string, boolean>>) {
    this.#prefix = prefix;
    this.#features = features;
  }

  line(code = "", note?: string): void {
    const renamed = code.replace(
      /\b(ui|UI)_/g,
      (_, found) => `${found === "ui" ? this.#prefix : this.#prefix.toUpperCase()}_`,
    );
    const gap = renamed.trim() === "" ? "" : " ";
    if (renamed === "" && !note && this.#lines.at(-1) === "") return;
    this.#lines.push(note ? renamed + gap + comment(note) : renamed);
  }

  lines(...code: string[]): void {
    for (const line of code) this.line(line);
  }

  /** A line that ends in a string literal, in which nothing is replaced. */
  literal(code: string, literal: string, note?: string): void {
    this.line(code);
    this.#lines.push(`${this.#lines.pop()} ${literal}${note ? ` ${comment(note)}` : ""}`);
  }

  withCLinkage(declare: () => void): void {
    this.lines("#ifdef __cplusplus", 'extern "C" {', "#endif", "");
    declare();
    this.lines("#ifdef __cplusplus", "}", "#endif", "");
  }

  has(feature: string): boolean {
    if (!(feature in this.#features)) throw new Error(`Unknown feature ${feature}`);
    return this.#features[feature]!;
  }

  /** Macros for the implementation's own use. */
  define(macros: Readonly<Record<string, string | number>>): void {
    for (const [name, value] of Object.entries(macros)) this.line(`#define UI_RT_${name} ${value}`);
    this.line();
  }

  enumerate(symbols: readonly string[]): void {
    this.line("enum {");
    symbols.forEach((name, i) =>
      this.line(`  UI_${name} = ${i}${i + 1 < symbols.length ? "," : ""}`)
    );
    this.lines("};", "");
  }

  function(signature: string, body: readonly string[]): void {
    this.line(`${signature} {`);
    for (const line of body) this.line(`  ${line}`);
    this.lines("}", "");
  }

  /** A file of templates/c/, with each `#if IF_FEATURE` settled, so unused code is not in it. */
  template(name: string): void {
    const open: (boolean | "kept")[] = [];
    for (const line of TEMPLATES[`c/${name}.h`]!.split("\n")) {
      const [, not, feature] = line.match(/^#if (!?)IF_(\w+)$/) ?? [];
      if (feature !== undefined) open.push(this.has(feature) === !not);
      else if (line === "#else" && open.at(-1) !== "kept") open.push(!open.pop());
      else if (line === "#endif" && open.at(-1) !== "kept") open.pop();
      else {
        if (line.startsWith("#if")) open.push("kept");
        if (line === "#endif") open.pop();
        if (open.every(Boolean)) this.line(line);
      }
    }
  }

  toString(): string {
    return this.#lines.join("\n") + "\n";
  }
}

/** The smallest unsigned type that holds `most`. */
export function unsignedType(most: number): string {
  return `uint${most <= 0xff ? 8 : most <= 0xffff ? 16 : 32}_t`;
}
