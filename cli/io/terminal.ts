import { formatJson } from "../../lib/emit/json.ts";
import { terminalSafe, type TerminalStyle, terminalWidth } from "../../lib/render/terminal.ts";
import { fileFault, writeAll } from "./files.ts";

/** Writes a result as it is. A reader that has gone, as `head` does, is no error. */
export function print(text: string | Uint8Array): void {
  try {
    writeAll(Deno.stdout, text);
  } catch (error) {
    if (!(error instanceof Deno.errors.BrokenPipe)) throw fileFault("write", "<stdout>", error);
  }
}

/** Prints lines for a person to read, which may hold the user's text. */
export function printLines(lines: readonly string[]): void {
  print(terminalSafe(lines.map((line) => `${line}\n`).join("")));
}

export function printJson(value: unknown): void {
  // JSON leaves these control characters bare, and some terminals obey them.
  const escape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  print(formatJson(value).replace(/[\x7F-\x9F]/g, escape) + "\n");
}

export function printError(text: string): void {
  try {
    writeAll(Deno.stderr, terminalSafe(text));
  } catch {
    // There is nowhere left to say so; the exit code still tells.
  }
}

/** Blocks, unless a display of so many columns would not fit the terminal. */
export function fittingStyle(columns: number): TerminalStyle {
  const room = Deno.stdout.isTerminal() ? Deno.consoleSize().columns || Infinity : Infinity;
  return terminalWidth(columns, "blocks") <= room ? "blocks" : "braille";
}

export function clearScreen(): void {
  if (Deno.stdout.isTerminal()) print("\x1b[2J\x1b[H");
}
