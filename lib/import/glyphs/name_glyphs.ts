// Names the glyphs of a source file: by their declaration, a comment, or their number in a table.
import type { Place, Source } from "../../base/source.ts";
import { quote } from "../../base/wording.ts";
import { BLANK, FULL_ROW, GLYPH_HEIGHT, GLYPH_WIDTH } from "../../glyph/bitmap.ts";
import type { CutList } from "./cut_list.ts";
import { type FoundGlyph, passedOver, type Reading, type Warning } from "./found.ts";
import type { List } from "./lists.ts";
import type { Token, ValueToken } from "./tokens.ts";

/** What the lines of a file have, by their numbers. */
export interface Lines {
  readonly comments: ReadonlyMap<number, string>;
  readonly withValues: ReadonlySet<number>;
}

const LONGEST_NAME_IN_COMMENT = 32;

/** It has a letter, and does not start with a row's art. */
function canBeName(comment: string): boolean {
  return comment.length <= LONGEST_NAME_IN_COMMENT && /^[^.#]*\p{L}/u.test(comment);
}

/** A comment names a glyph if it follows the glyph's only line, or stands above or after all of it. */
function nameInComment(rows: readonly Token[], lines: Lines): string | undefined {
  const { comments, withValues } = lines;
  const first = rows[0]!.line;
  const last = rows.at(-1)!.line;
  const isEachRowCommented = first < last && comments.has(first) && comments.has(last);
  const candidates = isEachRowCommented ? [] : [last, first];
  for (const above of [first - 1, first - 2]) {
    if (withValues.has(above)) break;
    candidates.push(above);
  }
  return candidates.map((line) => comments.get(line)?.trim() ?? "").find(canBeName);
}

/** A yaff font labels a glyph `u+2615`. */
function charOfLabel(label = ""): string | undefined {
  const digits = label.match(/^u\+([\da-f]{4,5})$/i)?.[1];
  return digits && String.fromCodePoint(parseInt(digits, 16));
}

function looksLikeGlyph({ values, isEightRows, isPiece, isCall }: List): boolean {
  const mayBeColumns = values.length === GLYPH_WIDTH && !isPiece && !isCall;
  return values.length >= GLYPH_HEIGHT - 1 || mayBeColumns || isEightRows;
}

function isOnlyGlyph({ glyphs }: CutList): boolean {
  return glyphs.length === 1 && glyphs[0]![0]!.frames.length === 1;
}

function blindCut(name: string | undefined, place: Place, { glyphs }: CutList): Warning {
  const what = name ? quote(name) : "a list";
  const fact =
    `Cut ${what} into ${glyphs.length} glyphs, but its lines do not break where they end`;
  const hint = "If it is a table of glyphs, give each a line or braces of its own.";
  return { code: "guessed", place, fact, hint };
}

class Namer {
  readonly glyphs: FoundGlyph[] = [];
  readonly skipped: Warning[] = [];
  readonly #source: Source;
  readonly #lines: Lines;
  /** How many glyphs each list or table has had so far. */
  readonly #counts = new Map<string | undefined, number>();

  constructor(source: Source, lines: Lines) {
    this.#source = source;
    this.#lines = lines;
  }

  add(list: CutList): void {
    const name = list.name ?? list.table;
    const place = this.#source.at(list.values[0]!.offset);
    const doubt = list.doubt ? { name, place, why: list.doubt } : undefined;
    const guess = list.isCutBlindly ? blindCut(name, place, list) : undefined;
    for (const rows of list.glyphs) {
      const chars = isOnlyGlyph(list) && list.chars || [charOfLabel(list.name)];
      for (const frame of rows[0]!.frames.keys()) {
        const glyph = {
          name: this.#nameOf(rows, list),
          rows: BLANK.map((_, y) => (rows[y]?.frames[frame] ?? 0) & FULL_ROW),
          place: this.#source.at(rows[0]!.offset),
          doubt,
          guess,
        };
        for (const char of chars) this.glyphs.push({ ...glyph, char });
      }
    }
  }

  skip(list: List, why: string, isAmongGlyphs: boolean): void {
    // The glyphs after it in a table keep their numbers.
    if (isAmongGlyphs) this.#nextNumber(list.table);
    else if (!looksLikeGlyph(list)) return;
    const isBuffer = list.values.length === 1 && !isAmongGlyphs;
    const place = this.#source.at(list.values[0]!.offset);
    this.skipped.push(
      passedOver(list.name ?? list.table, place, isBuffer ? "it is a buffer" : why),
    );
  }

  #nextNumber(stem: string | undefined): number {
    const number = this.#counts.get(stem) ?? 0;
    this.#counts.set(stem, number + 1);
    return number;
  }

  #nameOf(rows: readonly ValueToken[], list: CutList): string | undefined {
    const isNumbered = /^\d+$/.test(list.name ?? "");
    const stem = isNumbered ? list.table : list.name ?? list.table;
    const number = this.#nextNumber(stem);
    if (isOnlyGlyph(list) && isNumbered) return `${stem ?? "glyph"}_${list.name}`;
    if (isOnlyGlyph(list) && list.name) return list.name;
    const comment = list.branches.size === 0 && nameInComment(rows, this.#lines);
    if (comment) return comment;
    if (isOnlyGlyph(list) && (list.chars || list.nameOfKey)) return list.nameOfKey;
    return stem && `${stem}_${number}`;
  }
}

export function nameGlyphs(lists: readonly CutList[], lines: Lines, source: Source): Reading {
  const tablesOfGlyphs = new Set(
    lists.filter(({ why }) => !why).flatMap(({ table }) => table ?? []),
  );
  const namer = new Namer(source, lines);
  for (const list of lists) {
    if (list.why) namer.skip(list, list.why, list.isBracketed && tablesOfGlyphs.has(list.table!));
    else namer.add(list);
  }
  return { glyphs: namer.glyphs, skipped: namer.skipped };
}
