import * as v from "valibot";
import type { Report } from "../base/diagnostic.ts";
import type { Named, SourceText } from "../base/source.ts";
import { describeChar, quote } from "../base/wording.ts";
import { iconCharacter, iconsByName } from "../glyph/icons.ts";
import type { Align, TextVariable } from "../runtime/variables.ts";
import { CellEncoder } from "../text/cell_encoder.ts";
import type { Cell } from "../text/charset.ts";
import { type Script, SCRIPTS } from "../text/scripts.ts";
import type { Node } from "../yaml/nodes.ts";
import { described, flag, readSetting, wholeNumber } from "../yaml/settings.ts";
import { itemsOf } from "../yaml/values.ts";
import { Alphabet, type AlphabetSettings, MOST_LISTED } from "./common/alphabet.ts";
import { oneRow } from "./common/block.ts";
import type { FieldKind, FieldScope, TextResources } from "./common/field_kind.ts";
import { alignKey, CURSOR, textKey, WIDTH } from "./common/keys.ts";
import { PAD, type Pad } from "./common/padding.ts";
import type { Drawing } from "./common/shape.ts";
import { changesToText } from "./common/text_changes.ts";

interface TextSettings extends AlphabetSettings {
  readonly width: number;
  readonly align?: Align;
  readonly scroll?: boolean;
  readonly length?: number;
  readonly pause?: number;
  readonly pad?: Pad;
  readonly initial?: SourceText;
  readonly alphabet?: SourceText;
  readonly cursor?: boolean;
}

const USUAL_LENGTH = 64;
/** In C, one byte counts the ticks of a round: the pause, the string and the gap after it. */
const MOST_TICKS = 252;
const SCRIPT_SCHEMA = v.picklist([...SCRIPTS, "all"]);

/** A string that the firmware gives, which may scroll. */
export const TEXT: FieldKind<TextSettings> = {
  keys: {
    width: WIDTH,
    align: alignKey("Where a shorter string stands. The default is left."),
    scroll: flag("Runs a longer string as a marquee."),
    length: wholeNumber(1, 250, "The most cells of a string that scrolls. The default is 64."),
    pause: wholeNumber(0, 100, "The ticks that a marquee waits at its start."),
    pad: PAD,
    cursor: CURSOR,
    chars: textKey("The characters beyond ASCII that it must show."),
    omit: textKey("ASCII characters that it need not show, and that then take no slot."),
    letters: {
      schema: described(
        v.union([SCRIPT_SCHEMA, v.array(SCRIPT_SCHEMA)]),
        "Scripts whose letters take the screen's free slots, and lose their accents without one.",
      ),
      read: readScripts,
    },
    initial: textKey("Its first string."),
    alphabet: textKey("The ASCII characters that a menu offers for each of its cells."),
  },
  required: ["width"],

  conflict({ width, scroll, length, pause = 0 }) {
    if (length && !scroll) return '"length" needs "scroll: true"';
    if (pause && !scroll) return '"pause" needs "scroll: true"';
    if (length && length <= width) return 'its "length" must be more than its width';
    if ((length ?? USUAL_LENGTH) + pause > MOST_TICKS) {
      return `its "length" and "pause" must add up to at most ${MOST_TICKS}`;
    }
  },

  variable: textVariable,

  lower(field, scope) {
    const { name, width, chars, initial, pad } = field;
    if (chars) checkChars(chars, scope);
    if (initial) checkInitial(initial, textVariable(field, scope), scope.report);
    const { cells, list, standIns, plainLetters } = new Alphabet(field, scope);
    if (list.length > MOST_LISTED) reportTooMany(field, list, scope.report);
    const shape: Drawing = {
      kind: "drawing",
      name,
      part: { kind: "text", variable: scope.variableOf(field), width, closesUp: pad === "none" },
      list: list.map((cell) => [cell]),
      alphabet: cells,
      standIns,
      plainLetters: plainLetters.size > 0 ? plainLetters : undefined,
    };
    return oneRow(name, [shape]);
  },
};

function textVariable(field: Named & TextSettings, resources: TextResources): TextVariable {
  const { name, width, align = "left", scroll, length = USUAL_LENGTH, pause = 0 } = field;
  const alphabet = new Alphabet(field, resources);
  const closesUp = field.pad === "none";
  return {
    kind: "text",
    name,
    width,
    capacity: scroll ? length : width,
    align: closesUp ? "left" : align,
    closesUp,
    pause,
    marks: alphabet.marks,
    spellings: alphabet.spellings(),
    initial: field.initial?.value,
  };
}

function readScripts(node: Node, _what: string, report: Report): Script[] {
  const names = itemsOf(node).flatMap((item) =>
    readSetting(item, SCRIPT_SCHEMA, "letters", report) ?? []
  );
  return SCRIPTS.filter((script) => names.includes(script) || names.includes("all"));
}

function checkInitial(text: SourceText, variable: TextVariable, report: Report): void {
  for (const [fact, hint] of changesToText(text.value, variable)) {
    report.error("bad-value", text.placeAt(0), `Field ${quote(variable.name)} ${fact}`, hint);
  }
}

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
