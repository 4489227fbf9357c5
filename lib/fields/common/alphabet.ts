import type { SourceText } from "../../base/source.ts";
import { ASCII, FIRST_ROM_CODE } from "../../hardware/rom.ts";
import { QUESTION_MARK } from "../../runtime/text.ts";
import { FIRST_LETTER, type Spelling } from "../../runtime/variables.ts";
import { type Cell, type Charset, isInRom } from "../../text/charset.ts";
import { fieldSpellings } from "../../text/field_spellings.ts";
import { charactersOf, plainCell, type Script } from "../../text/scripts.ts";
import type { TextResources } from "./field_kind.ts";
import type { LetterTable } from "./letter_table.ts";

export interface AlphabetSettings {
  readonly chars?: SourceText;
  readonly omit?: SourceText;
  readonly letters?: readonly Script[];
}

/** The symbols from 1 to this stand for the cells of the list. The rest are ROM codes. */
export const MOST_LISTED = FIRST_ROM_CODE - 1;

/** The characters that a text field shows, and the symbols in which the runtime keeps them. */
export class Alphabet {
  /** The cells of each character, in each of its spellings. */
  readonly cells = new Map<string, readonly Cell[]>();
  /** For ASCII that the ROM lacks, by key: what shows if no slot is to spare. */
  readonly standIns = new Map<number, Cell>();
  /** For letters that take free slots as they come, by key: what shows once none is left. */
  readonly plainLetters = new Map<number, Cell>();
  /** The cells that a ROM code cannot stand for. Voiced marks come first. */
  readonly list: readonly Cell[];
  /** How many of those are voiced marks. */
  readonly marks: number;
  readonly #letterTable: LetterTable;

  constructor({ chars, omit, letters }: AlphabetSettings, resources: TextResources) {
    const { charset } = resources;
    this.#letterTable = resources.letters;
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
      const ifNoSlot = letters ? this.plainLetters : this.standIns;
      if (!isInRom(cell) && !declaredKeys.has(cell.key)) ifNoSlot.set(cell.key, inRom);
    }

    const shown = [...this.cells.values()].flat();
    const toList = shown.filter((cell) => needsListing(cell) && !this.plainLetters.has(cell.key));
    const listed = new Map(toList.map((cell) => [identityOf(cell), cell]));
    for (const [text, cells] of fieldSpellings(declared, shown, charset)) {
      this.#addSpelling(text, cells, listed);
    }
    for (const char of letters ? charactersOf(letters, charset) : []) {
      this.#addLetter(char, listed, charset);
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
    const added = cells.filter((cell) => this.#isUnlisted(cell, listed));
    if (listed.size + added.length > MOST_LISTED) return;
    for (const cell of added) listed.set(identityOf(cell), cell);
    this.cells.set(text, cells);
  }

  #addLetter(char: string, listed: ReadonlyMap<string, Cell>, charset: Charset): void {
    if (this.cells.has(char)) return;
    const cell = charset.char(char)![0]!;
    if (this.#isUnlisted(cell, listed)) {
      this.plainLetters.set(
        cell.key,
        plainCell(char, charset) ?? charset.code(QUESTION_MARK, "?")!,
      );
    }
    // Some file systems keep a letter and its accent apart.
    const apart = /^\p{L}/u.test(char) ? char.normalize("NFD") : char;
    for (const spelling of [char, apart]) this.cells.set(spelling, [cell]);
  }

  #isUnlisted(cell: Cell, listed: ReadonlyMap<string, Cell>): boolean {
    return needsListing(cell) && !listed.has(identityOf(cell)) && !this.plainLetters.has(cell.key);
  }

  #symbolOf(cell: Cell): number {
    const plain = this.plainLetters.get(cell.key);
    if (plain) return FIRST_LETTER + this.#letterTable.numberOf({ cell, plain });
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
