import { Report } from "../../base/diagnostic.ts";
import { NameIndex } from "../../base/name_index.ts";
import { quote } from "../../base/wording.ts";
import { barBlock } from "../../fields/bar.ts";
import type { Block } from "../../fields/common/block.ts";
import type { Field, FieldType } from "../../fields/kinds.ts";
import { bigBlock, numberBlock } from "../../fields/number.ts";
import { textBlock } from "../../fields/text.ts";
import type { Bitmap } from "../../glyph/bitmap.ts";
import { iconsByName } from "../../glyph/icons.ts";
import type { Picture } from "../../glyph/picture.ts";
import type { Project } from "../../project/project.ts";
import { Charset } from "../../text/charset.ts";
import { comparePlaceholders } from "../../text/placeholders.ts";

type Builder = (field: Field, charset: Charset, report: Report) => Block;

/** These are the same in every language, and no fallback touches them. */
const WORDLESS: Readonly<Partial<Record<FieldType, Builder>>> = {
  number: numberBlock,
  big: bigBlock,
  bar: barBlock,
  text: textBlock,
};

/** All that a project's rows can name. */
export class Namespace {
  readonly project: Project;
  readonly charset: Charset;
  readonly glyphs: ReadonlyMap<string, Bitmap>;
  readonly fields: ReadonlyMap<string, Field>;
  readonly pictures: ReadonlyMap<string, Picture>;
  readonly #report: Report;
  readonly #blocks = new Map<Charset, Map<Field, Block>>();
  #index?: NameIndex;

  constructor(project: Project, fields: readonly Field[], report: Report) {
    const { display, glyphs, messages, pictures } = project;
    this.project = project;
    this.#report = report;
    this.glyphs = new Map(glyphs.map(({ name, rows }) => [name, rows]));
    this.fields = new Map(fields.map((field) => [field.name, field]));
    this.pictures = new Map(pictures.map(({ name, cells }) => [name, cells]));
    const drawn = glyphs.filter(({ isLetter }) => isLetter).map(({ name, rows }) =>
      [name, rows] as const
    );
    this.charset = new Charset(display.rom, new Map(drawn), project.letters);

    this.#checkTranslations();

    const kinds = new Map([["fill", "is built in"]]);
    for (
      const [kind, items] of Object.entries({
        glyph: glyphs,
        picture: pictures,
        field: fields,
        message: messages.all,
      })
    ) {
      for (const { name, place } of items) {
        const first = kinds.get(name);
        if (first) {
          const message = `${quote(name)} ${first} and cannot name a ${kind}`;
          report.error("bad-name", place, message, "Rename it.");
        } else kinds.set(name, `is a ${kind}`);
      }
    }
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

  #checkTranslations(): void {
    const { messages, screens, declaredLanguages: [first] } = this.project;
    if (screens.length === 0) return messages.checkPrintfFormats();
    const fieldsIn = (text: string): string[] =>
      (text.match(/\{\w+}/g) ?? []).filter((name) => this.fields.has(name.slice(1, -1))).sort();
    for (const { texts } of messages.all) {
      const original = texts.get(first?.name ?? "");
      for (const text of original ? texts.values() : []) {
        comparePlaceholders(
          original!,
          text,
          fieldsIn,
          this.#report,
        );
      }
    }
  }

  /** Undefined for a field that has words. */
  wordlessBlock(field: Field, charset: Charset): Block | undefined {
    const build = WORDLESS[field.type];
    if (!build) return;
    if (!this.#blocks.has(charset)) this.#blocks.set(charset, new Map());
    const blocks = this.#blocks.get(charset)!;
    // Another ROM is tried only for advice.
    const report = charset === this.charset ? this.#report : new Report();
    if (!blocks.has(field)) blocks.set(field, build(field, charset, report));
    return blocks.get(field);
  }
}
