import { comment } from "../comment.ts";
import { expandTemplate, type Features, type TemplateValues } from "./template.ts";

/**
 * Collects the lines of a header. Code is written with the prefix `ui`, which is replaced here;
 * the user's text goes in as a note, where nothing is replaced.
 */
export class CWriter {
  readonly #lines: string[] = [];
  readonly #written = new Set<string>();
  readonly #prefix: string;
  readonly #features: Features;

  constructor(prefix: string, features: Features) {
    this.#prefix = prefix;
    this.#features = features;
  }

  line(code = "", note?: string): void {
    const prefixes = { ui_: `${this.#prefix}_`, UI_: `${this.#prefix.toUpperCase()}_` };
    const renamed = code.replace(/\b(ui|UI)_/g, (found) => prefixes[found as "ui_" | "UI_"]);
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

  enumerate(symbols: readonly string[]): void {
    this.line("enum {");
    symbols.forEach((name, number) => {
      const comma = number + 1 < symbols.length ? "," : "";
      this.line(`  UI_${name} = ${number}${comma}`);
    });
    this.lines("};", "");
  }

  /** Writes a file of templates/c/, with its `$names` filled in and its features settled. */
  template(name: string, values: TemplateValues = {}): void {
    this.lines(...expandTemplate(name, values, this.#features), "");
  }

  /** The same, for shared code that several fields may ask for. */
  templateOnce(name: string, values: TemplateValues = {}): void {
    if (this.#written.has(name)) return;
    this.#written.add(name);
    this.template(name, values);
  }

  toString(): string {
    return this.#lines.join("\n") + "\n";
  }
}

/** The smallest unsigned type that holds `most`. */
export function unsignedType(most: number): string {
  if (most <= 0xff) return "uint8_t";
  return most <= 0xffff ? "uint16_t" : "uint32_t";
}
