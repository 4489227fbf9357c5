import type { Report } from "../base/diagnostic.ts";
import type { Named, SourceText } from "../base/source.ts";
import { describeChar, quote } from "../base/wording.ts";
import { iconCharacter, iconsByName } from "../glyph/icons.ts";
import type { Align } from "../runtime/variables.ts";
import { CellEncoder } from "../text/cell_encoder.ts";
import type { Cell } from "../text/charset.ts";
import { wholeNumber } from "../yaml/settings.ts";
import { Alphabet, type AlphabetSettings, MOST_LISTED } from "./common/alphabet.ts";
import type { FieldKind, FieldScope } from "./common/field_kind.ts";
import { alignKey, CURSOR, flag, textKey, WIDTH } from "./common/keys.ts";
import type { Drawing } from "./common/shape.ts";

interface TextSettings extends AlphabetSettings {
  readonly width: number;
  readonly align?: Align;
  readonly scroll?: boolean;
  readonly length?: number;
  readonly cursor?: boolean;
}

const USUAL_LENGTH = 64;

/** A string that the firmware gives, which may scroll. */
export const TEXT: FieldKind<TextSettings> = {
  keys: {
    width: WIDTH,
    align: alignKey("Where a shorter string stands. The default is left."),
    scroll: flag("Runs a longer string as a marquee."),
    length: wholeNumber(1, 250, "The most cells of a string that scrolls. The default is 64."),
    cursor: CURSOR,
    chars: textKey("The characters beyond ASCII that it must show."),
    omit: textKey("ASCII characters that it need not show, and that then take no slot."),
  },
  required: ["width"],

  conflict({ width, scroll, length }) {
    if (length && !scroll) return '"length" needs "scroll: true"';
    if (length && length <= width) return 'its "length" must be more than its width';
  },

  variable(field, charset) {
    const { name, width, align = "left", scroll, length = USUAL_LENGTH } = field;
    const alphabet = new Alphabet(field, charset);
    const capacity = scroll ? length : width;
    const { marks } = alphabet;
    return { kind: "text", name, width, capacity, align, marks, spellings: alphabet.spellings() };
  },

  lower(field, scope) {
    const { name, width, chars, cursor } = field;
    const { charset, report } = scope;
    if (chars) checkChars(chars, scope);
    const { cells, list, standIns } = new Alphabet(field, charset);
    if (list.length > MOST_LISTED) reportTooMany(field, list, report);
    const shape: Drawing = {
      kind: "drawing",
      name,
      part: { kind: "text", variable: scope.variableOf(field), width },
      list: list.map((cell) => [cell]),
      alphabet: cells,
      standIns,
    };
    return { name, width, rows: [[shape]], cursor };
  },
};

function checkChars(chars: SourceText, scope: FieldScope): void {
  // This reports the characters that nothing draws.
  new CellEncoder(scope.charset).set(chars, scope.report);
  for (const { 0: written, 1: name, index } of chars.value.matchAll(/\{(\w+)\}/g)) {
    const fact = `"chars" takes characters, not names, so ${quote(written)} declares no glyph`;
    scope.report.warn("name-in-chars", chars.placeAt(index), fact, hintForName(name!, scope));
  }
}

function hintForName(name: string, scope: FieldScope): string {
  const where = "both here and in the strings that the firmware gives";
  const char = characterFor(name, scope);
  if (char) return `Write ${describeChar(char)} in its place, ${where}.`;
  return `Draw it under "glyphs:" with one character as its key, such as "¤". Write that ${where}.`;
}

/** The character that shows the same as a raw code or a built-in icon. */
function characterFor(name: string, scope: FieldScope): string | undefined {
  if (/^0x/i.test(name)) return scope.charset.rom.chars[Number(name)];
  const isBuiltIn = scope.glyph(name)?.rows === iconsByName().get(name);
  return isBuiltIn ? iconCharacter(name) : undefined;
}

function reportTooMany({ name, place }: Named, list: readonly Cell[], report: Report): void {
  const labels = list.map((cell) => cell.label).join(" ");
  report.error(
    "too-many-glyphs",
    place,
    `Field ${quote(name)} needs ${list.length} glyphs: ${labels}`,
    'Take characters out of "chars", or put ASCII ones in "omit".',
  );
}
