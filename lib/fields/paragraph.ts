import { indices, repeated } from "../base/lists.ts";
import type { SourceText } from "../base/source.ts";
import { plural, quote } from "../base/wording.ts";
import { indentOf } from "../runtime/number.ts";
import type { Align } from "../runtime/variables.ts";
import { wrap } from "../text/wrap.ts";
import { wholeNumber } from "../yaml/settings.ts";
import type { FieldKind, FieldScope } from "./common/field_kind.ts";
import { alignKey, textKey } from "./common/keys.ts";
import { hashes, PIN_RANK } from "./common/option_block.ts";
import { type Option, optionsKey, optionVariable } from "./common/options.ts";
import { cellsOf, placeOfCell } from "./common/pieces.ts";
import { fixedCells, picker, type Shape } from "./common/shape.ts";

interface ParagraphSettings {
  readonly width?: number;
  readonly height?: number;
  readonly align?: Align;
  readonly message?: SourceText;
  readonly text?: SourceText;
  readonly options?: readonly Option[];
}

/** Text that is wrapped at build time. With a single text it is a fixed part of the screen. */
export const PARAGRAPH: FieldKind<ParagraphSettings> = {
  keys: {
    width: wholeNumber(1, 40, "Its cells across. The default is the whole row."),
    height: wholeNumber(1, 4, "The rows that its text is wrapped over."),
    align: alignKey("The default is left."),
    message: textKey("The name of the message that it shows."),
    text: textKey("The text that it shows, which may name messages and glyphs."),
    options: optionsKey("The texts that the firmware picks from, as for a choice.", { art: false }),
  },
  required: ["message", "text", "options"],
  hasWords: () => true,
  variable: ({ name, options }) => options && optionVariable(name, options),
  constants: ({ options = [] }) => options,

  conflict({ height, message, text, options }) {
    const given = [message, text, options].filter(Boolean);
    if (given.length > 1) return 'give it one of "message", "text" and "options"';
    if (!height) return 'it needs a "height"';
  },

  lower(field, scope) {
    const { name, width = scope.geometry.columns, height = 1 } = field;
    const texts = textsOf(field).map((text) => wrapText(text, { ...field, width, height }, scope));
    if (!field.options) return { name, width, rows: texts[0]! };
    const part = { kind: "option", variable: scope.variableOf(field) } as const;
    const rows = indices(height).map((row) => {
      const options = texts.map((rows) => rows[row]!);
      return [picker(name, part, [...options, hashes(width, scope)], PIN_RANK.choice)];
    });
    return { name, width, rows };
  },
};

function textsOf({ message, text, options = [] }: ParagraphSettings): SourceText[] {
  if (message) return [{ value: `{${message.value}}`, placeAt: () => message.placeAt(0) }];
  if (text) return [text];
  return options.flatMap(({ shows }) => "value" in shows ? [shows] : []);
}

interface Area {
  readonly name: string;
  readonly width: number;
  readonly height: number;
  readonly align?: Align;
}

/** The shapes of each row of the area. */
function wrapText(text: SourceText, area: Area, scope: FieldScope): Shape[][] {
  const { name, width, height, align = "left" } = area;
  const pieces = scope.pieces(text, { what: `field ${quote(name)}`, breaks: true });
  const rows = wrap(cellsOf(pieces, "a paragraph", scope.report), width);
  const extra = rows[height];
  if (extra) {
    const taken = `${rows.length} rows of ${plural(width, "cell")}`;
    scope.report.error(
      "too-many-rows",
      placeOfCell(pieces, extra.start),
      `This text takes ${taken}, but field ${quote(name)} has ${height}`,
      "Shorten it, or make the field larger.",
    );
  }
  return indices(height).map((row) => {
    const cells = rows[row]?.cells ?? [];
    const indent = repeated(scope.charset.blank, indentOf(align, width - cells.length));
    return [fixedCells([...indent, ...cells])];
  });
}
