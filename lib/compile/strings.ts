import type { Place } from "../base/source.ts";
import { quote } from "../base/wording.ts";
import { cellsOf, placeOfCell } from "../fields/common/pieces.ts";
import type { Cell } from "../text/charset.ts";
import { countGlyphs, describeOverflow, type Fallback } from "../text/fallback.ts";
import { fillSlots, type SlotGlyph, slotsForStrings } from "../text/slot_glyphs.ts";
import type { Namespace } from "./layout/namespace.ts";
import { Scope } from "./layout/scope.ts";
import { checkSizeLimit } from "./size_limit.ts";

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
  const { languages, messages: { all } } = names.project;
  return (languages.length > 0 ? languages : [""]).map((language) => {
    const { texts, glyphs } = fallback.fit((encoder, report) => {
      const scope = new Scope(names, language, encoder, report);
      const texts = all.map((message) => {
        const pieces = scope.messagePieces(message, message.place, {
          what: "a string",
          breaks: true,
        });
        const cells = cellsOf(pieces, "a string", report);
        const run = { cells, placeOf: (cell: number): Place => placeOfCell(pieces, cell) };
        if (message.sizeLimit) {
          checkSizeLimit(`Message ${quote(message.name)}`, run, message.sizeLimit, report);
        }
        return run;
      });
      const slots = slotsForStrings(encoder.charset.rom);
      const { glyphs, overflows } = countGlyphs(texts.flatMap(({ cells }) => cells), slots);
      const extra = glyphs[slots];
      if (extra) {
        const { cells, placeOf } = texts.find(({ cells }) => cells.includes(extra))!;
        const need = describeOverflow(glyphs.map(({ label }) => label), slots);
        const hint = 'With "screens:", each screen would have slots of its own.';
        report.error(
          "too-many-glyphs",
          placeOf(cells.indexOf(extra)),
          `The set of strings ${need}`,
          hint,
        );
      }
      return { value: { texts, glyphs }, overflows };
    }).value;
    // Slot 0 goes last, so that few strings need its mirror.
    const { glyphs: loaded, codeOf } = fillSlots(glyphs, 1);
    const messages = all.map(({ name, place }, index) => {
      const { cells } = texts[index]!;
      return {
        name,
        place,
        cells,
        bytes: cells.map((cell) => cell.label === "\n" ? LINE_FEED : codeOf(cell)),
      };
    });
    return { language, glyphs: loaded, messages };
  });
}
