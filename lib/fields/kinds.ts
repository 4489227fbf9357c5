import * as v from "valibot";
import type { Named, SourceText } from "../base/source.ts";
import type { Bitmap } from "../glyph/bitmap.ts";
import { described, oneOf, wholeNumber } from "../yaml/settings.ts";

const ALIGNS = ["left", "center", "right"] as const;
const width = wholeNumber(1, 40, "Its cells across.");
const cursor = described(v.boolean("Write true or false."), "Lets the cursor be placed on it.");
const numberStyle = {
  decimals: wholeNumber(0, 9, "How many of the value's digits stand after the separator."),
  separator: oneOf([".", ",", ":"], "What stands before the decimals. The default is a point."),
  pad: oneOf(["space", "zero"], "What fills the cells before the digits. The default is space."),
  cursor,
};

/** The settings of each type of field, but for its texts. */
export const FIELD_SETTINGS = {
  number: {
    width,
    ...numberStyle,
    sign: described(v.boolean("Write true or false."), "Shows + as well as -."),
    align: oneOf(ALIGNS, "The default is right."),
  },
  big: {
    digits: wholeNumber(1, 10, "How many digits it has room for. A minus takes one."),
    height: described(
      v.pipe(v.number("Write 2 or 4."), v.values([2, 4], "Write 2 or 4.")),
      "Its rows. The default is 2.",
    ),
    ...numberStyle,
  },
  choice: { width, align: oneOf(ALIGNS, "The default is left."), cursor },
  animation: { width, align: oneOf(ALIGNS, "The default is left.") },
  text: {
    width,
    align: oneOf(ALIGNS, "Where a shorter string stands. The default is left."),
    scroll: described(v.boolean("Write true or false."), "Runs a longer string as a marquee."),
    length: wholeNumber(1, 250, "The most cells of a string that scrolls. The default is 64."),
    cursor,
  },
  paragraph: {
    width: wholeNumber(1, 40, "Its cells across. The default is the whole row."),
    height: wholeNumber(1, 4, "The rows that its text is wrapped over."),
    align: oneOf(ALIGNS, "The default is left."),
  },
  bar: {
    width,
    height: wholeNumber(1, 4, "The rows of a vertical bar."),
    max: wholeNumber(1, 10_000_000, "The value that fills it. The default is 100."),
    direction: oneOf(["horizontal", "vertical"], "The default is vertical if it has a height."),
  },
};

export type FieldType = keyof typeof FIELD_SETTINGS;

/** The keys of each type that hold text, and what they are for. */
export const FIELD_TEXTS: Readonly<Partial<Record<FieldType, Readonly<Record<string, string>>>>> = {
  choice: { options: "What it can show: a list, or a mapping from the names of its constants." },
  animation: { frames: "What it shows in turn: glyph names, dot art or text." },
  paragraph: {
    message: "The name of the message that it shows.",
    text: "The text that it shows, which may name messages and glyphs.",
    options: "The texts that the firmware picks from, as for a choice.",
  },
  text: {
    chars: "The characters beyond ASCII that it must show.",
    omit: "ASCII characters that it need not show, and that then take no slot.",
  },
};

/** Each type needs one of these keys. */
export const FIELD_REQUIRED: Readonly<Record<FieldType, readonly string[]>> = {
  number: ["width"],
  big: ["digits"],
  choice: ["options"],
  animation: ["frames"],
  text: ["width"],
  bar: ["width", "height"],
  paragraph: ["message", "text", "options"],
};

/** One of the things that a choice or an animation shows. */
export interface Option extends Named {
  readonly shows: SourceText | Bitmap;
}

type Outputs<Entries> = {
  readonly [Key in keyof Entries]?: Entries[Key] extends v.GenericSchema
    ? v.InferOutput<Entries[Key]>
    : never;
};

/** A field as the project gives it. Which settings it can have depends on its type. */
export interface Field extends
  Named,
  Outputs<
    & typeof FIELD_SETTINGS.number
    & typeof FIELD_SETTINGS.big
    & typeof FIELD_SETTINGS.text
    & typeof FIELD_SETTINGS.bar
  > {
  readonly type: FieldType;
  readonly options: readonly Option[];
  /** A paragraph with one text, which the firmware cannot change. */
  readonly fixed?: boolean;
  readonly chars?: SourceText;
  readonly omit?: SourceText;
}
