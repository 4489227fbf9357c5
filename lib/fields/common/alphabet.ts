import type { SourceText } from "../../base/source.ts";
import { ASCII, FIRST_ROM_CODE } from "../../hardware/rom.ts";
import { QUESTION_MARK } from "../../runtime/text.ts";
import type { Spelling } from "../../runtime/variables.ts";
import { type Cell, type Charset, isInRom } from "../../text/charset.ts";
import { fieldSpellings } from "../../text/field_spellings.ts";

export interface AlphabetSettings {
  readonly chars?: SourceText;
  readonly omit?: SourceText;
}

/** The symbols from 1 to this stand for the cells of the list. The rest are ROM codes. */
export const MOST_LISTED = FIRST_ROM_CODE - 1;

/** The characters that a text field shows, and the symbols in which the runtime keeps them. */
export class Alphabet {
  /** The cells of each character, in each of its spellings. */
  readonly cells = new Map<string, readonly Cell[]>();
  /** For ASCII that the ROM lacks, by key: what shows if no slot is to spare. */
  readonly standIns = new Map<number, Cell>();
  /** The cells that a ROM code cannot stand for. Voiced marks come first. */
  readonly list: readonly Cell[];
  /** How many of those are voiced marks. */
  readonly marks: number;

  constructor({ chars, omit }: AlphabetSettings, charset: Charset) {
    const unknown = charset.code(QUESTION_MARK, "?")!;
    const declared = charset.split(chars?.value ?? "").map(({ char }) => char);
    for (const char of declared) this.cells.set(char, charset.char(char) ?? []);
    const declaredKeys = new Set([...this.cells.values()].flat().map(({ key }) => key));
    for (const char of ASCII) {
      if (this.cells.has(char)) continue;
      const code = charset.rom.codeOfChar.get(char);
      const inRom = code === undefined ? unknown : charset.code(code, char)!;
      const drawn = omit?.value.includes(char) ? undefined : charset.char(char)?.[0];
      const cell = drawn ?? inRom;
      this.cells.set(char, [cell]);
      if (!isInRom(cell) && !declaredKeys.has(cell.key)) this.standIns.set(cell.key, inRom);
    }

    const shown = [...this.cells.values()].flat();
    const listed = new Map(shown.filter(needsListing).map((cell) => [identityOf(cell), cell]));
    for (const [text, cells] of fieldSpellings(declared, shown, charset)) {
      this.#addSpelling(text, cells, listed);
    }

    const distinct = [...listed.values()];
    const marks = distinct.filter((cell) => cell.joined);
    this.list = [...marks, ...distinct.filter((cell) => !cell.joined)];
    this.marks = marks.length;
  }

  /** Of each text that is not its own ASCII code, the longest first. */
  spellings(): Spelling[] {
    const spellings: Spelling[] = [];
    for (const [text, cells] of this.cells) {
      const symbols = cells.map((cell) => this.#symbolOf(cell));
      const isOwnCode = ASCII.includes(text) && symbols[0] === text.charCodeAt(0);
      if (!isOwnCode) spellings.push([text, symbols]);
    }
    return spellings.sort(([a], [b]) => b.length - a.length);
  }

  /** A voiced mark is listed once after a kana and once by itself, while the list has space. */
  #addSpelling(text: string, cells: readonly Cell[], listed: Map<string, Cell>): void {
    if (this.cells.has(text)) return;
    const added = cells.filter((cell) => needsListing(cell) && !listed.has(identityOf(cell)));
    if (listed.size + added.length > MOST_LISTED) return;
    for (const cell of added) listed.set(identityOf(cell), cell);
    this.cells.set(text, cells);
  }

  #symbolOf(cell: Cell): number {
    if (!needsListing(cell)) return cell.code!;
    return 1 + this.list.findIndex((other) => identityOf(other) === identityOf(cell));
  }
}

function needsListing({ code, joined }: Cell): boolean {
  return joined || code === undefined || code < FIRST_ROM_CODE;
}

/** A00 has one code for the degree sign and for a voiced mark. */
function identityOf({ key, joined }: Cell): string {
  return joined ? `mark ${key}` : `${key}`;
}
