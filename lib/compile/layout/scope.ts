import type { Report } from "../../base/diagnostic.ts";
import { enforceLimit } from "../../base/enforce_limits.ts";
import { LIMITS } from "../../base/limits.ts";
import { cached } from "../../base/lists.ts";
import type { Named, Place, SourceText } from "../../base/source.ts";
import { suggest } from "../../base/suggest.ts";
import { quote } from "../../base/wording.ts";
import { blinking } from "../../fields/common/blink.ts";
import type { Block } from "../../fields/common/block.ts";
import type { Container, FieldScope } from "../../fields/common/field_kind.ts";
import { LetterTable } from "../../fields/common/letter_table.ts";
import type { Piece } from "../../fields/common/pieces.ts";
import { extentOf, fixedCells, overlay } from "../../fields/common/shape.ts";
import { type Field, holdsCursor, kindOf } from "../../fields/kinds.ts";
import type { Bitmap } from "../../glyph/bitmap.ts";
import { iconsByName } from "../../glyph/icons.ts";
import type { Geometry } from "../../hardware/geometry.ts";
import type { Message } from "../../project/messages.ts";
import type { Reading } from "../../runtime/reading.ts";
import { CellEncoder } from "../../text/cell_encoder.ts";
import type { Cell, Charset } from "../../text/charset.ts";
import { parseTemplate } from "../../text/template.ts";
import type { Namespace } from "./namespace.ts";

/** Gives meaning to the text and the `{names}` of one screen in one language. */
export class Scope implements FieldScope {
  readonly charset: Charset;
  readonly letters: LetterTable;
  readonly report: Report;
  readonly geometry: Geometry;
  readonly encoder: CellEncoder;
  /** The fields and pictures that were named so far. */
  readonly blocks = new Map<string, Block>();
  readonly #names: Namespace;
  readonly #language: string;
  /** The messages that are being expanded, the outermost first. */
  #openMessages: Message[] = [];
  /** The fields that are being lowered, the outermost first. */
  readonly #openFields: string[] = [];
  #expandedMessages = 0;
  #characters = 0;

  constructor(names: Namespace, language: string, encoder: CellEncoder, report: Report) {
    this.#names = names;
    this.#language = language;
    this.encoder = encoder;
    this.report = report;
    this.charset = encoder.charset;
    // Another ROM is tried only for advice.
    this.letters = this.charset === names.charset ? names.letters : new LetterTable();
    this.geometry = names.project.display.geometry;
  }

  variableOf(field: Named): number {
    return this.#names.readings.variableOf(field);
  }

  readingOf(field: Named): Reading {
    return this.#names.readings.readingOf(field);
  }

  glyph(name: string): Cell | undefined {
    const rows = this.#names.glyphs.get(name) ?? iconsByName().get(name);
    return rows && this.charset.glyph(rows, `{${name}}`);
  }

  fieldBlock(field: Field): Block {
    return cached(this.blocks, field.name, () => {
      const what = "fields inside each other";
      enforceLimit(
        this.#openFields.push(field.name),
        LIMITS.nestedFields,
        what,
        field.place,
        this.report,
      );
      const outerMessages = this.#openMessages;
      this.#openMessages = [];
      const block = this.#withCursor(blinking(this.#lower(field), field, this), field);
      this.#openMessages = outerMessages;
      this.#openFields.pop();
      return this.#limited(block, field.place);
    });
  }

  pieces(text: SourceText, inside?: Container): Piece[] {
    this.#characters += text.value.length;
    const what = "characters in this screen or set of strings";
    enforceLimit(this.#characters, LIMITS.screenCharacters, what, text.placeAt(0), this.report);
    return parseTemplate(text, this.report).flatMap((part): Piece[] => {
      if (part.kind === "name") return this.#lookUp(part.name, part.place, inside);
      const run = this.encoder.set(part.text, this.report, text, inside?.breaks);
      return [{ kind: "cells", ...run, place: part.text.placeAt(0) }];
    });
  }

  messagePieces(message: Message, place: Place, inside?: Container): Piece[] {
    if (this.#openMessages.includes(message)) {
      const fact = `Message ${quote(message.name)} contains itself`;
      this.report.error("circular-message", place, fact);
      return [];
    }
    if (this.#openMessages.length === 0) this.#expandedMessages = 0;
    const what = "messages inside one message";
    enforceLimit(++this.#expandedMessages, LIMITS.nestedMessages, what, place, this.report);
    const text = this.#names.project.messages.textOf(message, this.#language, this.report);
    this.#openMessages.push(message);
    const pieces = text ? this.pieces(text, inside) : [];
    this.#openMessages.pop();
    return pieces;
  }

  #lower(field: Field): Block {
    const kind = kindOf(field);
    if (kind.hasWords?.(field)) return kind.lower(field, this);
    return this.#names.wordlessBlock(field, this.charset, (report) => {
      const scope = new Scope(this.#names, "", new CellEncoder(this.charset), report);
      return kind.lower(field, scope);
    });
  }

  #withCursor(block: Block, field: Field): Block {
    if (!holdsCursor(field)) return block;
    const part = { kind: "cursor", field: this.#names.cursorFields.indexOf(field.name) } as const;
    return { ...block, rows: block.rows.with(-1, [overlay(block.rows.at(-1)!, part)]) };
  }

  /** Fields that each hold the next twice would double in width and in work at every level. */
  #limited(block: Block, place: Place): Block {
    const steps = Math.max(...block.rows.map((shapes) => extentOf(shapes).steps));
    enforceLimit(steps, LIMITS.rowSteps, "fields and fills in this field", place, this.report);
    enforceLimit(block.width, LIMITS.screenCharacters, "cells in this field", place, this.report);
    return block;
  }

  #lookUp(name: string, place: Place, inside?: Container): Piece[] {
    if (name === "fill") return [{ kind: "fill", place }];
    const { fields, glyphs, pictures, project } = this.#names;
    if (fields.has(name) || pictures.has(name)) return this.#blockPieces(name, place, inside);
    const message = glyphs.has(name) ? undefined : project.messages.get(name);
    if (message) return this.messagePieces(message, place, inside);
    const cell = /^0x/i.test(name) ? this.#rawCode(name, place) : this.#namedGlyph(name, place);
    return [{ kind: "cells", cells: [cell ?? this.charset.blank], place }];
  }

  #blockPieces(name: string, place: Place, inside?: Container): Piece[] {
    const field = this.#names.fields.get(name);
    const what = `${field ? "Field" : "Picture"} ${quote(name)}`;
    const refuse = (fact: string, hint: string): Piece[] => {
      this.report.error("nested-field", place, `${what} ${fact}`, hint);
      return [];
    };
    if (inside?.isFixed) {
      return refuse(`cannot stand inside ${inside.what}`, "Name it in a screen's row.");
    }
    if (this.#openFields.includes(name)) {
      const circle = [...this.#openFields.slice(this.#openFields.indexOf(name)), name].join(" → ");
      return refuse(
        `contains itself, in a circle: ${circle}`,
        `To show its value, add a number with "of: ${name}".`,
      );
    }
    const block = field ? this.fieldBlock(field) : this.#pictureBlock(name);
    if (inside && block.rows.length > 1) {
      const fact = `is ${block.rows.length} rows high, and cannot stand inside ${inside.what}`;
      return refuse(fact, "Name it in a screen's row.");
    }
    return [{ kind: "block", block, place }];
  }

  #pictureBlock(name: string): Block {
    return cached(this.blocks, name, () => {
      const picture = this.#names.pictures.get(name)!;
      const cellOf = (dots: Bitmap): Cell => this.charset.glyph(dots, `{${name}}`);
      const rows = picture.map((row) => [fixedCells(row.map(cellOf))]);
      return { name, width: picture[0]!.length, rows };
    });
  }

  #namedGlyph(name: string, place: Place): Cell | undefined {
    const cell = this.glyph(name);
    if (cell && !this.#names.glyphs.has(name)) this.#warnOfNamesake(name, place);
    // A file that could not be read may have had this name, and has its own error.
    if (cell || this.#names.project.lacksFiles) return cell;
    const hint = suggest(name, this.#names.all()) ??
      "Define it, or write {{ and }} to show braces.";
    return this.report.error("unknown-name", place, `Nothing is named ${quote(name)}`, hint);
  }

  #warnOfNamesake(icon: string, place: Place): void {
    const own = this.#names.ownNameLike(icon);
    if (own === undefined) return;
    const fact = `{${icon}} is the built-in icon, and not the project's ${quote(own)}`;
    const hint = `Write {${own}} if you meant that, or rename it if you meant the icon.`;
    this.report.warn("look-alike", place, fact, hint);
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
