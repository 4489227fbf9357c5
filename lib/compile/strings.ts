import type { Place } from "../base/source.ts";
import { quote } from "../base/wording.ts";
import { cellsOf, placeOfCell } from "../fields/common/pieces.ts";
import type { Message } from "../project/messages.ts";
import type { Run } from "../text/cell_encoder.ts";
import type { Cell } from "../text/charset.ts";
import { countGlyphs, describeOverflow, type Fallback } from "../text/fallback.ts";
import type { SlotOverflow } from "../text/fallback_trial.ts";
import { fillSlots, type SlotGlyph, slotsForStrings } from "../text/slot_glyphs.ts";
import type { Namespace } from "./layout/namespace.ts";
import { Scope } from "./layout/scope.ts";
import { checkSizeLimit } from "./size_limit.ts";
import { builtLanguages } from "./slots/plan.ts";

const LINE_FEED = 0x0a;

interface EncodedMessage {
  readonly name: string;
  readonly place: Place;
  readonly cells: readonly Cell[];
  readonly bytes: readonly number[];
}

/** Every message in one language, with the one set of glyphs that they share. */
export interface StringSet {
  /** "" in a project without languages. */
  readonly language: string;
  readonly glyphs: readonly SlotGlyph[];
  readonly messages: readonly EncodedMessage[];
}

/** Encodes the messages of a project that has no screens, for firmware that draws its own. */
export function encodeStrings(names: Namespace, fallback: Fallback): StringSet[] {
  const { all } = names.project.messages;
  return builtLanguages(names.project).map((language) => {
    const { value } = fallback.fit((encoder, report) =>
      fitStrings(all, new Scope(names, language, encoder, report))
    );
    // Slot 0 goes last, so that few strings need its mirror.
    const { glyphs, codeOf } = fillSlots(value.glyphs, 1, names.charset.rom);
    const byteOf = (cell: Cell): number => cell.label === "\n" ? LINE_FEED : codeOf(cell);
    const messages = all.map(({ name, place }, index) => {
      const { cells } = value.texts[index]!;
      return { name, place, cells, bytes: cells.map(byteOf) };
    });
    return { language, glyphs, messages };
  });
}

function fitStrings(
  messages: readonly Message[],
  scope: Scope,
): { value: { texts: Run[]; glyphs: Cell[] }; overflows: SlotOverflow[] } {
  const texts = messages.map((message) => encodeMessage(message, scope));
  const slots = slotsForStrings(scope.charset.rom);
  const { glyphs, overflows } = countGlyphs(texts.flatMap(({ cells }) => cells), slots);
  const extra = glyphs[slots];
  if (extra) {
    const { cells, placeOf } = texts.find(({ cells }) => cells.includes(extra))!;
    scope.report.error(
      "too-many-glyphs",
      placeOf(cells.indexOf(extra)),
      `The set of strings ${describeOverflow(glyphs.map(({ label }) => label), slots)}`,
      'With "screens:", each screen would have slots of its own.',
    );
  }
  return { value: { texts, glyphs }, overflows };
}

function encodeMessage(message: Message, scope: Scope): Run {
  const { name, place, sizeLimit } = message;
  const pieces = scope.messagePieces(message, place, {
    what: "a string",
    breaks: true,
    isFixed: true,
  });
  const cells = cellsOf(pieces, "a string", scope.report);
  const run = { cells, placeOf: (cell: number): Place => placeOfCell(pieces, cell) };
  if (sizeLimit) checkSizeLimit(`Message ${quote(name)}`, run, sizeLimit, scope.report);
  return run;
}
