import type { SourceText } from "../../base/source.ts";
import { ASCII, FIRST_ROM_CODE } from "../../hardware/rom.ts";
import { QUESTION_MARK } from "../../runtime/text.ts";
import type { Spelling } from "../../runtime/variables.ts";
import { type Cell, type Charset, isInRom } from "../../text/charset.ts";
import { clusters } from "../../text/spelling.ts";

export interface AlphabetSettings {
  readonly chars?: SourceText;
  readonly omit?: SourceText;
}

/** The symbols from 1 to this stand for the cells of the list. The rest are ROM codes. */
export const MOST_LISTED = FIRST_ROM_CODE - 1;

/** The characters that a text field shows, and the symbols in which the runtime keeps them. */
export class Alphabet {
  /** The cells of each character. */
  readonly cells = new Map<string, readonly Cell[]>();
  /** For ASCII that the ROM lacks, by key: what shows if no slot is to spare. */
  readonly standIns = new Map<number, Cell>();
  /** The cells that a ROM code cannot stand for. Voiced marks come first. */
  readonly list: readonly Cell[];
  /** How many of those are voiced marks. */
  readonly marks: number;

  constructor({ chars, omit }: AlphabetSettings, charset: Charset) {
    const unknown = charset.code(QUESTION_MARK, "?")!;
    for (const { char } of clusters(chars?.value ?? "")) {
      this.cells.set(char, charset.char(char) ?? [unknown]);
    }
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

    const listed = [...this.cells.values()].flat().filter(needsListing);
    const distinct = [...new Map(listed.map((cell) => [identityOf(cell), cell])).values()];
    const marks = distinct.filter((cell) => cell.joined);
    this.list = [...marks, ...distinct.filter((cell) => !cell.joined)];
    this.marks = marks.length;
  }

  /** Of each character that is not its own ASCII code, the longest first. */
  spellings(): Spelling[] {
    const spellings: Spelling[] = [];
    for (const [char, cells] of this.cells) {
      const symbols = cells.map((cell) => this.#symbolOf(cell));
      if (ASCII.includes(char) && symbols[0] === char.charCodeAt(0)) continue;
      for (const text of new Set([char, char.normalize("NFD")])) spellings.push([text, symbols]);
    }
    return spellings.sort(([a], [b]) => b.length - a.length);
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
