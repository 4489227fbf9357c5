import type { Report } from "../../base/diagnostic.ts";
import { enforceLimit } from "../../base/enforce_limits.ts";
import { LIMITS } from "../../base/limits.ts";
import type { Place, SourceText } from "../../base/source.ts";
import { suggest } from "../../base/suggest.ts";
import { quote } from "../../base/wording.ts";
import { choiceBlock } from "../../fields/choice.ts";
import type { Block } from "../../fields/common/block.ts";
import type { Piece } from "../../fields/common/pieces.ts";
import type { Container, TextScope } from "../../fields/common/text_scope.ts";
import type { Field } from "../../fields/kinds.ts";
import { paragraphBlock } from "../../fields/paragraph.ts";
import { iconsByName } from "../../glyph/icons.ts";
import type { Picture } from "../../glyph/picture.ts";
import type { Geometry } from "../../hardware/geometry.ts";
import type { Message } from "../../project/messages.ts";
import type { CellEncoder } from "../../text/cell_encoder.ts";
import type { Cell, Charset } from "../../text/charset.ts";
import { parseTemplate } from "../../text/template.ts";
import type { Namespace } from "./namespace.ts";

/** Gives meaning to the text and the `{names}` of one screen in one language. */
export class Scope implements TextScope {
  readonly charset: Charset;
  readonly report: Report;
  readonly geometry: Geometry;
  readonly blank: Cell;
  readonly encoder: CellEncoder;
  readonly #names: Namespace;
  readonly #language: string;
  readonly #blocks = new Map<Field | Picture, Block>();
  /** The messages that are being expanded, the outermost first. */
  readonly #open: Message[] = [];
  #expanded = 0;
  #characters = 0;

  constructor(names: Namespace, language: string, encoder: CellEncoder, report: Report) {
    this.#names = names;
    this.#language = language;
    this.encoder = encoder;
    this.report = report;
    this.charset = encoder.charset;
    this.blank = this.charset.blank;
    this.geometry = names.project.display.geometry;
  }

  /** One of the project's glyphs, or else an icon. */
  glyph(name: string): Cell | undefined {
    const rows = this.#names.glyphs.get(name) ?? iconsByName().get(name);
    return rows && this.charset.glyph(rows, `{${name}}`);
  }

  block(field: Field): Block {
    if (!this.#blocks.has(field)) {
      const build = field.type === "paragraph" ? paragraphBlock : choiceBlock;
      this.#blocks.set(
        field,
        this.#names.wordlessBlock(field, this.charset) ?? build(field, this),
      );
    }
    return this.#blocks.get(field)!;
  }

  pieces(text: SourceText, inside?: Container): Piece[] {
    this.#characters += text.value.length;
    enforceLimit(
      this.#characters,
      LIMITS.screenCharacters,
      "characters in this screen or set of strings",
      text.placeAt(0),
      this.report,
    );
    return parseTemplate(text, this.report).flatMap((part): Piece[] => {
      if (part.kind === "name") return this.#named(part.name, part.place, inside);
      const run = this.encoder.set(part.text, this.report, text, inside?.breaks);
      return [{ kind: "cells", ...run, place: part.text.placeAt(0) }];
    });
  }

  messagePieces(message: Message, place: Place, inside?: Container): Piece[] {
    if (this.#open.length === 0) this.#expanded = 0;
    if (this.#open.includes(message)) {
      return this.report.error(
        "circular-message",
        place,
        `Message ${quote(message.name)} contains itself`,
      ) ?? [];
    }
    enforceLimit(
      ++this.#expanded,
      LIMITS.nestedMessages,
      "messages inside one message",
      place,
      this.report,
    );
    const text = this.#names.project.messages.textOf(message, this.#language, this.report);
    this.#open.push(message);
    const pieces = text ? this.pieces(text, inside) : [];
    this.#open.pop();
    return pieces;
  }

  #named(name: string, place: Place, inside?: Container): Piece[] {
    if (name === "fill") return [{ kind: "fill", place }];
    const { fields, glyphs, pictures, project } = this.#names;
    const [field, picture] = [fields.get(name), pictures.get(name)];
    if ((field || picture) && inside) {
      const message = `${field ? "Field" : "Picture"} ${
        quote(name)
      } cannot stand inside ${inside.what}`;
      return this.report.error("nested-field", place, message, "Name it in a screen's row.") ?? [];
    }
    const block = field ? this.block(field) : picture && this.#pictureBlock(name, picture);
    if (block) return [{ kind: "cells", cells: Array(block.width).fill(this.blank), place, block }];
    const message = glyphs.has(name) ? undefined : project.messages.get(name);
    if (message) return this.messagePieces(message, place, inside);
    return [{ kind: "cells", cells: [this.#cell(name, place) ?? this.blank], place }];
  }

  #pictureBlock(name: string, picture: Picture): Block {
    if (!this.#blocks.has(picture)) {
      const lists = picture.map((
        row,
      ) => [row.map((rows) => this.charset.glyph(rows, `{${name}}`))]);
      this.#blocks.set(picture, { name, width: picture[0]!.length, lists });
    }
    return this.#blocks.get(picture)!;
  }

  #cell(name: string, place: Place): Cell | undefined {
    if (/^0x/i.test(name)) return this.#rawCode(name, place);
    // A file that could not be read may have had this name, and has its own error.
    if (this.#names.project.lacksFiles) return this.glyph(name);
    return this.glyph(name) ?? this.report.error(
      "unknown-name",
      place,
      `Nothing is named ${quote(name)}`,
      suggest(name, this.#names.all()) ?? "Define it, or write {{ and }} to show braces.",
    );
  }

  #rawCode(name: string, place: Place): Cell | undefined {
    if (!/^0x[\da-f]{1,2}$/i.test(name)) {
      const hint = "A raw code has two hex digits, as in {0xDF}.";
      return this.report.error("raw-code", place, `${quote(name)} is not a code`, hint);
    }
    return this.charset.code(Number(name)) ?? this.report.error(
      "raw-code",
      place,
      `Code ${name} shows a glyph slot, and lcdsmith assigns those`,
      'Draw the glyph under "glyphs:" and write its name here.',
    );
  }
}
