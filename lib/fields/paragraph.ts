import { enforceLimit } from "../base/enforce_limits.ts";
import { indices, repeated } from "../base/lists.ts";
import type { Named, SourceText } from "../base/source.ts";
import { plural, quote } from "../base/wording.ts";
import type { PickPart } from "../runtime/parts.ts";
import type { Align } from "../runtime/variables.ts";
import { flag, wholeNumber } from "../yaml/settings.ts";
import type { Block } from "./common/block.ts";
import type { FieldKind, FieldScope } from "./common/field_kind.ts";
import { alignKey, textKey } from "./common/keys.ts";
import { checkTextWidth, hashes } from "./common/option_block.ts";
import {
  INITIAL_OPTION,
  initialConflict,
  MOST_OPTIONS,
  nameOf,
  type Option,
  optionsKey,
  optionVariable,
} from "./common/options.ts";
import { padded } from "./common/padding.ts";
import { type Piece, shapesOf } from "./common/pieces.ts";
import { picker, PIN_RANK, type Shape } from "./common/shape.ts";
import { type Area, wrapText } from "./common/wrap_pieces.ts";

interface ParagraphSettings {
  readonly width?: number;
  readonly height?: number;
  readonly align?: Align;
  readonly message?: SourceText;
  readonly text?: SourceText;
  readonly options?: readonly Option[];
  readonly initial?: SourceText;
  readonly pages?: boolean;
  readonly more?: SourceText;
  readonly last?: SourceText;
}

/** The shapes of each row of one text, or of one page. */
type Page = readonly (readonly Shape[])[];

/** Text that is wrapped at build time. With a single text and no pages, it has no setter. */
export const PARAGRAPH: FieldKind<ParagraphSettings> = {
  keys: {
    width: wholeNumber(1, 40, "Its cells across. The default is the whole row."),
    height: wholeNumber(1, 4, "The rows that its text is wrapped over."),
    align: alignKey("The default is left."),
    message: textKey("The name of the message that it shows."),
    text: textKey("The text that it shows, which may name messages, glyphs and fields."),
    options: optionsKey("The texts that the firmware picks from, as for a choice.", { art: false }),
    initial: INITIAL_OPTION,
    pages: flag("Cuts a longer text into pages. The setter then picks the page, from 0."),
    more: textKey("The last row of each page that has another after it."),
    last: textKey("The last row of the last page."),
  },
  required: ["message", "text", "options"],
  hasWords: () => true,
  constants: ({ options = [] }) => options,

  conflict({ height, message, text, options, initial, pages, more, last }) {
    const given = [message, text, options].filter(Boolean);
    if (given.length > 1) return 'give it one of "message", "text" and "options"';
    if (!height) return 'it needs a "height"';
    if (pages && options) return '"pages" needs one "message" or "text", not "options"';
    if ((more || last) && !pages) return '"more" and "last" need "pages: true"';
    if ((more || last) && height < 2) return '"more" and "last" need a "height" of 2 or more';
    if (initial && !options) return '"initial" needs "options"';
    return initialConflict(options ?? [], initial);
  },

  variable(field) {
    const { name, options, initial, pages } = field;
    if (options) return optionVariable(name, options, initial);
    if (pages) {
      return { kind: "number", name, decimals: 0, least: 0, most: MOST_OPTIONS, usualMost: 9 };
    }
  },

  lower(field, scope) {
    const { name, width = scope.geometry.columns, height = 1, align, options } = field;
    const area = { name, place: field.place, width, height, align };
    if (field.pages) return pagedBlock(field, area, scope);
    const texts = textsOf(field).map((text) => onePage(text, area, scope));
    if (!options) return { name, width, rows: texts[0]! };
    const part = { kind: "option", variable: scope.variableOf(field) } as const;
    const noOption = repeated(hashes(width, scope), height);
    return { name, width, rows: pickedRows(area, part, [...texts, noOption], options.map(nameOf)) };
  },
};

function textsOf({ message, text, options = [] }: ParagraphSettings): SourceText[] {
  if (message) return [{ value: `{${message.value}}`, placeAt: () => message.placeAt(0) }];
  if (text) return [text];
  return options.flatMap(({ shows }) => "value" in shows ? [shows] : []);
}

function onePage(text: SourceText, area: Area, scope: FieldScope): Page {
  const { name, width, height } = area;
  const rows = wrapText(text, area, scope);
  const extra = rows[height];
  if (extra) {
    const taken = `${rows.length} rows of ${plural(width, "cell")}`;
    scope.report.error(
      "too-many-rows",
      extra.place,
      `This text takes ${taken}, but field ${quote(name)} has ${height}`,
      'Shorten it, make the field larger, or give it "pages: true".',
    );
  }
  return indices(height).map((row) => paddedRow(rows[row]?.pieces, area, scope));
}

/** A page before the first shows the first, and one after the last shows the last. */
function pagedBlock(field: Named & ParagraphSettings, area: Area, scope: FieldScope): Block {
  const { name, place, width, height } = area;
  const hasFooter = field.more !== undefined || field.last !== undefined;
  const perPage = hasFooter ? height - 1 : height;
  const rows = wrapText(textsOf(field)[0]!, area, scope);
  const count = Math.max(1, Math.ceil(rows.length / perPage));
  enforceLimit(count, MOST_OPTIONS, "pages in this paragraph", place, scope.report);
  const more = footer('"more"', field.more, area, scope);
  const last = footer('"last"', field.last, area, scope);
  const pages = indices(count).map((page): Page => {
    const text = indices(perPage).map((row) =>
      paddedRow(rows[page * perPage + row]?.pieces, area, scope)
    );
    return hasFooter ? [...text, page < count - 1 ? more : last] : text;
  });
  const thresholds = indices(count).slice(1);
  const part = { kind: "range", reading: scope.readingOf(field), thresholds } as const;
  return {
    name,
    width,
    rows: pickedRows(area, part, pages, indices(count).map(String)),
    pages: count,
  };
}

function footer(
  what: string,
  text: SourceText | undefined,
  area: Area,
  scope: FieldScope,
): readonly Shape[] {
  const pieces = text ? scope.pieces(text, { what: `field ${quote(area.name)}` }) : [];
  checkTextWidth(what, pieces, area, area.width, scope.report);
  return paddedRow(pieces, area, scope);
}

function paddedRow(pieces: readonly Piece[] = [], area: Area, scope: FieldScope): readonly Shape[] {
  return padded(shapesOf(pieces), area.width, area, scope.charset.blank);
}

function pickedRows(
  { name, height }: Area,
  part: PickPart,
  pages: readonly Page[],
  values: readonly string[],
): Shape[][] {
  return indices(height).map((row) => {
    const options = pages.map((page) => page[row]!);
    return [picker(name, part, options, values, PIN_RANK.choice)];
  });
}
