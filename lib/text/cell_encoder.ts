import type { Report } from "../base/diagnostic.ts";
import type { Place, SourceText } from "../base/source.ts";
import { describeChar, isUnseen, quote } from "../base/wording.ts";
import { type Cell, type Charset, isInRom } from "./charset.ts";
import { capitalOf, type Replacement, replacementOf, type Step, STEPS } from "./fallback_steps.ts";
import { PRINTF_FIELD } from "./placeholders.ts";
import {
  firstRightToLeft,
  hasRightToLeft,
  isInDisplayOrder,
  warnOfRightToLeft,
  withoutOverrides,
} from "./right_to_left.ts";
import { type Cluster, clusters } from "./spelling.ts";

/** What a fallback changes. A message is the whole text of a row, an option or a translation. */
export interface FallbackChoice {
  readonly replaced: ReadonlyMap<string, Replacement>;
  readonly capitals: ReadonlySet<SourceText>;
}

export const NO_FALLBACK: FallbackChoice = { replaced: new Map(), capitals: new Set() };

export interface Substitution {
  readonly step: Step;
  readonly from: string;
  readonly to: string;
  readonly place: Place;
}

/** Cells, and where in the source each comes from. */
export interface Run {
  readonly cells: Cell[];
  placeOf(cell: number): Place;
}

/** What one message needs. */
export interface Tally {
  /** How often it has each character that the ROM lacks. */
  readonly uses: Map<string, number>;
  /** How many of its letters were put in capitals. */
  capitalized: number;
}

/** A character where it stands in a message. */
interface Occurrence {
  readonly char: string;
  /** The character after it, or "". */
  readonly next: string;
  readonly message: SourceText;
  readonly place: Place;
}

/** Turns text into cells under one choice of fallback, and counts what the search needs to know. */
export class CellEncoder {
  readonly charset: Charset;
  readonly choice: FallbackChoice;
  /** How often each character that the ROM lacks was met. */
  readonly uses = new Map<string, number>();
  /** How many of those each message has. */
  readonly messages = new Map<SourceText, number>();
  readonly substitutions: Substitution[] = [];
  /** How many characters each step has changed. */
  readonly changed: Record<Step, number> = { similar: 0, uppercase: 0, transliterate: 0 };
  /** How many cells it has made. */
  cellCount = 0;
  readonly #tallies = new Map<SourceText, Tally>();

  constructor(charset: Charset, choice = NO_FALLBACK) {
    this.charset = charset;
    this.choice = choice;
  }

  /**
   * Encodes `text`, a part of `message`. It reports each character that nothing draws, and leaves a
   * blank in its place. With `breaks`, a line break is a blank with the label "\n".
   */
  set(text: SourceText, report: Report, message = text, breaks = false): Run {
    const characters = this.#charactersOf(text, message);
    if (hasRightToLeft(text.value)) {
      const first = firstRightToLeft(characters, message.value, this.choice.replaced);
      if (first) warnOfRightToLeft(first.char, text.placeAt(first.index), report);
    }
    const cells: Cell[] = [];
    const indices: number[] = [];
    for (const [position, { char, index }] of characters.entries()) {
      const isBreak = breaks && char === "\n";
      let shown = isBreak ? [{ ...this.charset.blank, label: char }] : this.charset.char(char);
      if (!shown?.every(isInRom)) {
        const next = characters[position + 1]?.char ?? "";
        shown = this.#outsideRom({ char, next, message, place: text.placeAt(index) }, report);
      }
      for (const cell of shown) {
        cells.push(cell);
        indices.push(index);
      }
    }
    this.cellCount += cells.length;
    return { cells, placeOf: (cell) => text.placeAt(indices[cell] ?? 0) };
  }

  tallyOf(message: SourceText): Tally {
    if (!this.#tallies.has(message)) {
      this.#tallies.set(message, { uses: new Map(), capitalized: 0 });
    }
    return this.#tallies.get(message)!;
  }

  #charactersOf(text: SourceText, message: SourceText): Cluster[] {
    const inCapitals = this.choice.capitals.has(message);
    const written = inCapitals ? this.#capitalize(text, message) : clusters(text.value);
    const shown = isInDisplayOrder(message.value) ? withoutOverrides(written) : written;
    return this.charset.joinPairs(shown);
  }

  #capitalize(text: SourceText, message: SourceText): Cluster[] {
    const place = text.placeAt(0);
    const masked = text.value.replace(PRINTF_FIELD, (field) => "\0".repeat(field.length));
    const capitals: Cluster[] = [];
    for (const { char, index } of clusters(text.value)) {
      const isInPrintfField = masked[index] === "\0";
      const capital = isInPrintfField ? char : capitalOf(char, place.language);
      if (capital !== char) {
        this.changed.uppercase++;
        this.tallyOf(message).capitalized++;
      }
      // One letter may become two, as ß does.
      if (capital.length === 1) capitals.push({ char: capital, index });
      else capitals.push(...clusters(capital).map(({ char }) => ({ char, index })));
    }
    const to = capitals.map(({ char }) => char).join("");
    if (to !== text.value) {
      this.substitutions.push({ step: "uppercase", from: text.value, to, place });
    }
    return capitals;
  }

  /** The cells of a character that the ROM lacks: its replacement, its glyph, or else a blank. */
  #outsideRom(occurrence: Occurrence, report: Report): readonly Cell[] {
    const { char, message, place } = occurrence;
    increment(this.uses, char);
    increment(this.messages, message);
    increment(this.tallyOf(message).uses, char);
    const replacement = this.choice.replaced.get(char);
    if (replacement) return this.#replace(occurrence, replacement);
    const cells = this.charset.char(char);
    if (!cells) {
      reportMissing(char, place, this.charset, report);
      return [this.charset.blank];
    }
    warnOfOrdinalSign(occurrence, report);
    return cells;
  }

  #replace({ char, next, message, place }: Occurrence, { step, text }: Replacement): Cell[] {
    // Ж is "Zh" in Жук, and "ZH" in ЖУК.
    const amongCapitals = this.choice.capitals.has(message) || /^\p{Lu}{2}/u.test(char + next);
    const to = amongCapitals && step === "transliterate" ? asciiCapitals(text) : text;
    this.changed[step]++;
    this.substitutions.push({ step, from: char, to, place });
    return [...to].flatMap((part) => this.charset.char(part)!);
  }
}

function increment<Key>(counts: Map<Key, number>, key: Key): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

function asciiCapitals(text: string): string {
  return text.replace(/[a-z]/g, (letter) => letter.toUpperCase());
}

function warnOfOrdinalSign({ char, next, place }: Occurrence, report: Report): void {
  if (char !== "º" || (next !== "C" && next !== "F")) return;
  const fact = `${describeChar(char)} is the ordinal sign, and takes a slot`;
  report.warn("look-alike", place, fact, 'For degrees, write "°" (U+00B0).');
}

function reportMissing(char: string, place: Place, charset: Charset, report: Report): void {
  const fact = `Cannot show ${describeChar(char)}: neither ROM ${charset.rom.name} ` +
    "nor the built-in letters have it";
  report.error("missing-character", place, fact, hintForMissing(char, charset));
}

function hintForMissing(char: string, charset: Charset): string {
  if (/[\r\n]/.test(char)) {
    return "A row has no line breaks: give each by itself, or use a paragraph field.";
  }
  if (/\p{Bidi_Control}/u.test(char)) {
    return "It sets the direction of text, and right-to-left text is not reordered. Remove it.";
  }
  if (isUnseen(char)) return "Remove it, or type an ordinary space.";
  const near = replacementOf(char, STEPS, charset)?.text;
  const draw = `Draw it under "glyphs:", with ${quote(char)} as its key`;
  return near ? `${draw}, or write ${quote(near)}.` : `${draw}.`;
}
