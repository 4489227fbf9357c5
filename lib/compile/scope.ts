import type { Report } from "../diagnostic.ts";
import { isCharacter } from "../project/names.ts";
import type { Project } from "../project/project.ts";
import { parseTemplate } from "../project/template.ts";
import type { Place, SourceText } from "../source.ts";
import { suggest } from "../suggest.ts";
import { type Cell, Typesetter } from "../text/typesetter.ts";
import { quote } from "../wording.ts";

/** A stretch of a row, before the spare cells are shared out. */
export type Piece =
  | {
    readonly kind: "cells";
    readonly cells: readonly Cell[];
    readonly place: Place;
    readonly text?: SourceText;
  }
  | { readonly kind: "fill"; readonly place: Place };

/** Gives meaning to the text and the `{names}` of a project's rows. */
export class Scope {
  readonly typesetter: Typesetter;
  readonly #report: Report;
  readonly #glyphs = new Map<string, Cell>();

  constructor({ display, glyphs }: Project, report: Report) {
    const letters = glyphs.filter(({ name }) => isCharacter(name));
    this.typesetter = new Typesetter(display.rom, new Map(letters.map((g) => [g.name, g.rows])));
    this.#report = report;
    for (const { name, rows, place } of glyphs) {
      if (name === "fill") {
        report.error("bad-name", place, '"fill" is built in and cannot name a glyph', "Rename it.");
      }
      this.#glyphs.set(name, this.typesetter.glyph(rows, `{${name}}`));
    }
  }

  get blank(): Cell {
    return this.typesetter.code(0x20, " ")!;
  }

  pieces(row: SourceText): Piece[] {
    return parseTemplate(row, this.#report).map((part): Piece => {
      if (part.kind === "text") {
        const cells = this.typesetter.text(part.text, this.#report);
        return { kind: "cells", cells, place: part.text.placeAt(0), text: part.text };
      }
      const { name, place } = part;
      if (name === "fill") return { kind: "fill", place };
      return { kind: "cells", cells: [this.#cell(name, place) ?? this.blank], place };
    });
  }

  #cell(name: string, place: Place): Cell | undefined {
    if (/^0x/i.test(name)) return this.#rawCode(name, place);
    const glyph = this.#glyphs.get(name);
    if (glyph) return glyph;
    const hint = suggest(name, ["fill", ...this.#glyphs.keys()]) ??
      "Define it, or write {{ and }} to show braces.";
    return this.#report.error("unknown-name", place, `Nothing is named ${quote(name)}`, hint);
  }

  #rawCode(name: string, place: Place): Cell | undefined {
    if (!/^0x[\da-f]{1,2}$/i.test(name)) {
      const hint = "A raw code has two hex digits, as in {0xDF}.";
      return this.#report.error("raw-code", place, `${quote(name)} is not a code`, hint);
    }
    return this.typesetter.code(Number(name)) ?? this.#report.error(
      "raw-code",
      place,
      `Code ${name} shows a glyph slot, and lcdsmith assigns those`,
      'Draw the glyph under "glyphs:" and write its name here.',
    );
  }
}
