import { Report } from "../../base/diagnostic.ts";
import { cached } from "../../base/lists.ts";
import { NameIndex } from "../../base/name_index.ts";
import type { Block } from "../../fields/common/block.ts";
import { LetterTable } from "../../fields/common/letter_table.ts";
import { type Field, holdsCursor } from "../../fields/kinds.ts";
import type { Bitmap } from "../../glyph/bitmap.ts";
import { iconsByName } from "../../glyph/icons.ts";
import type { Picture } from "../../glyph/picture.ts";
import type { Project } from "../../project/project.ts";
import { Charset } from "../../text/charset.ts";
import { Readings } from "./readings.ts";

/** All that a project's rows can name. */
export class Namespace {
  readonly project: Project;
  readonly charset: Charset;
  readonly glyphs: ReadonlyMap<string, Bitmap>;
  readonly fields: ReadonlyMap<string, Field>;
  readonly pictures: ReadonlyMap<string, Picture>;
  readonly cursorFields: readonly string[];
  readonly letters = new LetterTable();
  readonly readings: Readings;
  readonly #ownNames: ReadonlyMap<string, string>;
  readonly #report: Report;
  readonly #wordlessBlocks = new Map<Charset, Map<Field, Block>>();
  #index?: NameIndex;

  constructor(project: Project, fields: readonly Field[], report: Report) {
    const { display, glyphs, pictures } = project;
    this.project = project;
    this.#report = report;
    this.glyphs = new Map(glyphs.map(({ name, rows }) => [name, rows]));
    this.fields = new Map(fields.map((field) => [field.name, field]));
    this.cursorFields = fields.filter(holdsCursor).map(({ name }) => name);
    this.pictures = new Map(pictures.map(({ name, cells }) => [name, cells]));
    const letters = glyphs.filter(({ isLetter }) => isLetter);
    const drawn = new Map(letters.map(({ name, rows }) => [name, rows]));
    this.charset = new Charset(display.rom, drawn, project.letters);
    this.readings = new Readings(this.fields, project, this, report);
    const own = [...project.messages.all, ...glyphs, ...pictures, ...fields];
    this.#ownNames = new Map(own.map(({ name }) => [looseName(name), name]));
  }

  /** Every name, for suggestions. */
  all(): NameIndex {
    return this.#index ??= new NameIndex([...this.#names()]);
  }

  *#names(): Generator<string> {
    yield "fill";
    yield* this.fields.keys();
    yield* this.glyphs.keys();
    yield* this.pictures.keys();
    for (const { name } of this.project.messages.all) yield name;
    yield* iconsByName().keys();
  }

  /** One of the project's own names that differs from `name` only in case or punctuation. */
  ownNameLike(name: string): string | undefined {
    return this.#ownNames.get(looseName(name));
  }

  /** A field without words is the same on every screen and in every language: `lower` runs once. */
  wordlessBlock(field: Field, charset: Charset, lower: (report: Report) => Block): Block {
    const blocks = cached(this.#wordlessBlocks, charset, () => new Map<Field, Block>());
    // Another ROM is tried only for advice.
    return cached(
      blocks,
      field,
      () => lower(charset === this.charset ? this.#report : new Report()),
    );
  }
}

function looseName(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}
