import type { Report } from "../base/diagnostic.ts";
import type { Place, SourceText } from "../base/source.ts";
import { describeChar, isUnseen, quote } from "../base/wording.ts";
import { type Cell, type Charset, isInRom } from "./charset.ts";
import { capitalOf, type Replacement, replacementOf, type Step, STEPS } from "./fallback_steps.ts";
import { PRINTF_FIELD } from "./placeholders.ts";
import { type Cluster, clusters } from "./spelling.ts";

/** What is given up. A message is the whole text of a row, an option or a translation. */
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

/** Sets text under some choice, and keeps a tally from which better ones can be chosen. */
export class CellEncoder {
  readonly charset: Charset;
  readonly choice: FallbackChoice;
  /** How often each character that the ROM lacks was set. */
  readonly uses = new Map<string, number>();
  /** How many of those each message has. */
  readonly messages = new Map<SourceText, number>();
  readonly substitutions: Substitution[] = [];
  /** How many characters each step has changed. */
  readonly changed: Record<Step, number> = { similar: 0, uppercase: 0, transliterate: 0 };

  constructor(charset: Charset, choice = NO_FALLBACK) {
    this.charset = charset;
    this.choice = choice;
  }

  /**
   * Sets `text`, a part of `message`. It reports each character that nothing draws, and leaves a
   * blank in its place. With `breaks`, a line break is a blank with the label "\n".
   */
  set(text: SourceText, report: Report, message = text, breaks = false): Run {
    const { charset, choice: { replaced, capitals } } = this;
    const found = capitals.has(message) ? this.#inCapitals(text) : clusters(text.value);
    const cells: Cell[] = [];
    const indices: number[] = [];
    for (let i = 0; i < found.length; i++) {
      let { char, index } = found[i]!;
      if (
        char > "\x7F" && found[i + 1] && charset.rom.codeOfChar.has(char + found[i + 1]!.char)
      ) {
        // A ROM may have two characters in one cell, as A00 has "⁻¹".
        char += found[++i]!.char;
      }
      let shown = breaks && char === "\n"
        ? [{ ...charset.blank, label: char }]
        : charset.char(char);
      if (!shown?.every(isInRom)) {
        this.uses.set(char, (this.uses.get(char) ?? 0) + 1);
        this.messages.set(message, (this.messages.get(message) ?? 0) + 1);
        const replacement = replaced.get(char);
        const shouts = capitals.has(message) || /^\p{Lu}{2}/u.test(char + found[i + 1]?.char);
        if (replacement) shown = this.#replace(char, replacement, shouts, text.placeAt(index));
        else this.#remark(char, shown, found[i + 1]?.char, text.placeAt(index), report);
      }
      for (const cell of shown ?? [charset.blank]) {
        cells.push(cell);
        indices.push(index);
      }
    }
    return { cells, placeOf: (cell) => text.placeAt(indices[cell] ?? 0) };
  }

  #inCapitals(text: SourceText): Cluster[] {
    const place = text.placeAt(0);
    const kept = text.value.replace(PRINTF_FIELD, (field) => "\0".repeat(field.length));
    const capitals = clusters(text.value).flatMap(({ char, index }) => {
      const capital = kept[index] === "\0" ? char : capitalOf(char, place.language);
      if (capital !== char) this.changed.uppercase++;
      return clusters(capital).map(({ char }) => ({ char, index }));
    });
    const to = capitals.map(({ char }) => char).join("");
    if (to !== text.value) {
      this.substitutions.push({ step: "uppercase", from: text.value, to, place });
    }
    return capitals;
  }

  #replace(from: string, { step, text }: Replacement, shouts: boolean, place: Place): Cell[] {
    const to = shouts && step === "transliterate"
      ? text.replace(/[a-z]/g, (char) => char.toUpperCase())
      : text;
    this.changed[step]++;
    this.substitutions.push({ step, from, to, place });
    return [...to].flatMap((char) => this.charset.char(char)!);
  }

  #remark(
    char: string,
    shown: unknown,
    next: string | undefined,
    place: Place,
    report: Report,
  ): void {
    if (!shown) {
      const message = `Cannot show ${describeChar(char)}: neither ROM ${this.charset.rom.name} ` +
        "nor the built-in letters have it";
      report.error("missing-character", place, message, this.#remedy(char));
    } else if (char === "º" && (next === "C" || next === "F")) {
      const message = `${describeChar(char)} is the ordinal sign, and takes a slot`;
      report.warn("look-alike", place, message, 'For degrees, write "°" (U+00B0).');
    }
  }

  #remedy(char: string): string {
    if (/[\r\n]/.test(char)) {
      return "A row has no line breaks: give each by itself, or use a paragraph field.";
    }
    if (isUnseen(char)) return "Remove it, or type an ordinary space.";
    const near = replacementOf(char, STEPS, this.charset)?.text;
    const draw = `Draw it under "glyphs:", with ${quote(char)} as its key`;
    return near ? `${draw}, or write ${quote(near)}.` : `${draw}.`;
  }
}
