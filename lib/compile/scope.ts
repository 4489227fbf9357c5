import type { Report } from "../diagnostic.ts";
import type { Field, FieldType } from "../project/fields.ts";
import { isCharacter } from "../project/names.ts";
import type { Project } from "../project/project.ts";
import { parseTemplate } from "../project/template.ts";
import type { Place, SourceText } from "../source.ts";
import { suggest } from "../suggest.ts";
import { type Cell, Typesetter } from "../text/typesetter.ts";
import { quote } from "../wording.ts";
import type { Block } from "./block.ts";
import { barBlock } from "./fields/bar.ts";
import { choiceBlock } from "./fields/choice.ts";
import { bigBlock, numberBlock } from "./fields/number.ts";
import { textBlock } from "./fields/text.ts";
import type { Piece } from "./pieces.ts";

const BLOCKS: Readonly<Record<FieldType, (field: Field, scope: Scope) => Block>> = {
  number: (field, scope) => numberBlock(field, scope.typesetter),
  big: (field, scope) => bigBlock(field, scope.typesetter),
  bar: (field, scope) => barBlock(field, scope.typesetter),
  text: (field, scope) => textBlock(field, scope.typesetter, scope.report),
  choice: choiceBlock,
  animation: choiceBlock,
};

/** Gives meaning to the text and the `{names}` of a project's rows. */
export class Scope {
  readonly typesetter: Typesetter;
  readonly report: Report;
  readonly #glyphs = new Map<string, Cell>();

  readonly #fields: ReadonlyMap<string, Field>;
  readonly #blocks = new Map<Field, Block>();

  constructor({ display, glyphs, fields }: Project, report: Report) {
    this.#fields = new Map(fields.map((field) => [field.name, field]));
    const letters = glyphs.filter(({ name }) => isCharacter(name));
    this.typesetter = new Typesetter(display.rom, new Map(letters.map((g) => [g.name, g.rows])));
    this.report = report;
    for (const { name, rows } of glyphs) {
      this.#glyphs.set(name, this.typesetter.glyph(rows, `{${name}}`));
    }
  }

  get blank(): Cell {
    return this.typesetter.code(0x20, " ")!;
  }

  glyph(name: string): Cell | undefined {
    return this.#glyphs.get(name);
  }

  block(field: Field): Block {
    if (!this.#blocks.has(field)) this.#blocks.set(field, BLOCKS[field.type](field, this));
    return this.#blocks.get(field)!;
  }

  /** `inside` is the field whose option the text is. */
  pieces(row: SourceText, inside?: Field): Piece[] {
    return parseTemplate(row, this.report).map((part): Piece => {
      if (part.kind === "text") {
        const cells = this.typesetter.text(part.text, this.report);
        return { kind: "cells", cells, place: part.text.placeAt(0), text: part.text };
      }
      const { name, place } = part;
      if (name === "fill") return { kind: "fill", place };
      const field = this.#fields.get(name);
      if (field && inside) {
        const message = `Field ${quote(name)} cannot stand inside field ${quote(inside.name)}`;
        this.report.error("nested-field", place, message, "Name it in the screen's row.");
        return { kind: "cells", cells: [], place };
      }
      const block = field && this.block(field);
      if (block) return { kind: "cells", cells: Array(block.width).fill(this.blank), place, block };
      return { kind: "cells", cells: [this.#cell(name, place) ?? this.blank], place };
    });
  }

  #cell(name: string, place: Place): Cell | undefined {
    if (/^0x/i.test(name)) return this.#rawCode(name, place);
    const glyph = this.#glyphs.get(name);
    if (glyph) return glyph;
    const hint = suggest(name, ["fill", ...this.#fields.keys(), ...this.#glyphs.keys()]) ??
      "Define it, or write {{ and }} to show braces.";
    return this.report.error("unknown-name", place, `Nothing is named ${quote(name)}`, hint);
  }

  #rawCode(name: string, place: Place): Cell | undefined {
    if (!/^0x[\da-f]{1,2}$/i.test(name)) {
      const hint = "A raw code has two hex digits, as in {0xDF}.";
      return this.report.error("raw-code", place, `${quote(name)} is not a code`, hint);
    }
    return this.typesetter.code(Number(name)) ?? this.report.error(
      "raw-code",
      place,
      `Code ${name} shows a glyph slot, and lcdsmith assigns those`,
      'Draw the glyph under "glyphs:" and write its name here.',
    );
  }
}
