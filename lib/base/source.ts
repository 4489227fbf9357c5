import { firstIndexWhere } from "./binary_search.ts";

/** A place in a source file. */
export interface Place {
  readonly source: Source;
  readonly offset: number;
  /** Inside a message: the language of its text. */
  readonly language?: string;
}

/** Something that the user named. */
export interface Named {
  readonly name: string;
  readonly place: Place;
}

/** A string read from a file, which can say where each of its characters stands. */
export interface SourceText {
  readonly value: string;
  placeAt(index: number): Place;
}

/** Past this, counting code points for each of a line's errors would take quadratic time. */
const LONG_LINE = 4096;

/** The text of an input file. */
export class Source {
  readonly file: string;
  readonly text: string;
  #lineStarts?: number[];

  constructor(file: string, text: string) {
    this.file = file;
    this.text = text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  }

  at(offset: number): Place {
    return { source: this, offset };
  }

  /** A stretch of the file, taken as it stands. */
  slice(start = 0, end = this.text.length): SourceText {
    return { value: this.text.slice(start, end), placeAt: (index) => this.at(start + index) };
  }

  /** The line that holds `offset`: its number from 1, and where it starts and ends. */
  lineAt(offset: number): { line: number; start: number; end: number } {
    const starts = this.#lineStarts ??= findLineStarts(this.text);
    const line = Math.max(1, firstIndexWhere(0, starts.length, (index) => starts[index]! > offset));
    const end = line < starts.length ? starts[line]! - 1 : this.text.length;
    return { line, start: starts[line - 1]!, end };
  }

  /** The character of `offset` in its line, from 1. */
  columnAt(offset: number): number {
    const { start } = this.lineAt(offset);
    if (offset - start > LONG_LINE) return offset - start + 1;
    return [...this.text.slice(start, offset)].length + 1;
  }
}

/** A file's name without its folders. */
export function baseName(file: string): string {
  return file.replace(/^.*[\\/]/, "");
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  return starts;
}

export function sliceText(text: SourceText, start: number, end?: number): SourceText {
  return { value: text.value.slice(start, end), placeAt: (index) => text.placeAt(start + index) };
}

export function trimText(text: SourceText): SourceText {
  const start = text.value.length - text.value.trimStart().length;
  return sliceText(text, start, Math.max(start, text.value.trimEnd().length));
}

/** Splits at line breaks. A final break ends the last line and starts no new one. */
export function splitLines(text: SourceText): SourceText[] {
  const lines: SourceText[] = [];
  let start = 0;
  for (const match of text.value.matchAll(/\r\n|[\r\n]/g)) {
    lines.push(sliceText(text, start, match.index));
    start = match.index + match[0].length;
  }
  if (start < text.value.length || lines.length === 0) lines.push(sliceText(text, start));
  return lines;
}

/** A text that is not in the source, but stands for what is at `place`. */
export function fixedText(value: string, place: Place): SourceText {
  return { value, placeAt: () => place };
}
