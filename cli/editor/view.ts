// All that a page shows of a project: the editor's server and the playground's worker work it out.
import { type Diagnostic, InputError, Report } from "../../lib/base/diagnostic.ts";
import type { SourceText } from "../../lib/base/source.ts";
import { compileAndVerify } from "../../lib/build.ts";
import type { Program } from "../../lib/compile/program.ts";
import type { Field } from "../../lib/fields/kinds.ts";
import { readFields } from "../../lib/fields/read_fields.ts";
import { openDocument } from "../../lib/project/document.ts";
import type { Project, Screen } from "../../lib/project/project.ts";
import { type CompileOptions, readProject } from "../../lib/project/read_project.ts";
import type { Dots } from "../../lib/render/terminal.ts";
import { actionOf, type ItemAction } from "./operations.ts";
import { type Overflow, OverflowCutter } from "./overflow.ts";
import { type Focus, type Picture, pictureOf } from "./picture.ts";
import { itemsIn, memberNamed, parse, screensIn } from "./tree.ts";

/** Something that a row can name in braces. */
export interface KnownName {
  readonly name: string;
  readonly kind: "field" | "glyph" | "picture" | "message";
}

export interface EditorView {
  readonly diagnostics: readonly Diagnostic[];
  readonly languages: readonly string[];
  readonly screens: readonly string[];
  readonly names: readonly KnownName[];
  readonly size: { readonly columns: number; readonly rows: number };
  /** The rest is of the screen in focus. These are numbers of rows, and names of items. */
  readonly faulty: readonly (number | string)[];
  readonly overflows: readonly Overflow[];
  /** By item. Null if it does more than the editor can change. */
  readonly actions: readonly (readonly [string, ItemAction | null])[];
  /** Undefined while it has errors, other than texts that are too wide. */
  readonly picture?: Picture;
}

interface Attempt {
  readonly program?: Program;
  readonly diagnostics: readonly Diagnostic[];
}

/** A version of a project. It is compiled once, however often keys and ticks change what shows. */
export class CompiledText {
  readonly #text: string;
  readonly #project: Project;
  readonly #fields: readonly Field[];
  readonly #isReadable: boolean;
  readonly #whole: Attempt;

  constructor(text: string, options: CompileOptions) {
    const document = openDocument(text, options);
    this.#text = text;
    this.#project = readProject(document, options);
    this.#fields = readFields(document.sections.get("fields"), document.report);
    this.#isReadable = document.report.errorCount === 0;
    this.#whole = this.#attempt(this.#project, document.report);
  }

  view(focus: Focus): EditorView {
    const { display: { geometry }, languages, screens, glyphs, pictures, messages } = this.#project;
    const screen = screens.find(({ name }) => name === focus.screen) ?? screens[0];
    const { program, overflows = [], dots = [] } = this.#programFor(screen, focus.language);
    const named = (kind: KnownName["kind"], items: readonly { name: string }[]): KnownName[] =>
      items.map(({ name }) => ({ name, kind }));
    const items = screen?.menu
      ? itemsIn(memberNamed(screensIn(parse(this.#text).root), screen.name))
      : [];
    // The way to this screen may lead through one that has errors.
    const stays = program !== this.#whole.program && screen
      ? [{ kind: "show", screen: screen.name } as const]
      : [];
    const actions = [...focus.actions, ...stays];
    return {
      diagnostics: this.#whole.diagnostics,
      languages,
      screens: screens.map(({ name }) => name),
      names: [
        ...named("field", this.#fields),
        ...named("glyph", glyphs),
        ...named("picture", pictures),
        ...named("message", messages.all),
      ],
      size: { columns: geometry.columns, rows: geometry.rows.length },
      faulty: textsOf(screen).filter(([, text]) => this.#hasError(text)).map(([of]) => of),
      overflows,
      actions: items.map((item) => [item.name, actionOf(item) ?? null]),
      picture: program && pictureOf(program, { ...focus, screen: screen?.name, actions }, dots),
    };
  }

  /** A text that is too wide, or a fault on another screen or in another language, need not hide it. */
  #programFor(
    screen: Screen | undefined,
    language?: string,
  ): { program?: Program; overflows?: Overflow[]; dots?: Dots } {
    if (this.#whole.program || !this.#isReadable || !screen) return this.#whole;
    const { screens, languages } = this.#project;
    const spoken = languages.includes(language ?? "") ? [language!] : languages.slice(0, 1);
    const project = { ...this.#project, languages: spoken };
    const cutter = new OverflowCutter(project, this.#fields);
    const isTooWide = this.#whole.diagnostics.some(({ code }) => code === "row-too-wide");
    const cut = isTooWide
      ? cutter.cut(screen, (text) => text.value.includes("{") || this.#hasError(text))
      : screen;
    const among = (other: (screen: Screen) => Screen): Program | undefined =>
      this.#attempt({
        ...project,
        screens: screens.map((one) => one === screen ? cut : other(one)),
      }).program;
    const blank = ({ name, place }: Screen): Screen => ({ name, place, rows: [] });
    const isFaulty = (other: Screen): boolean =>
      textsOf(other).some(([, text]) => this.#hasError(text));
    const program = among((other) => isFaulty(other) ? blank(other) : other) ?? among(blank);
    return { program, overflows: cutter.overflows, dots: cutter.dots };
  }

  #attempt(project: Project, report = new Report()): Attempt {
    try {
      const program = compileAndVerify(project, this.#fields, report);
      return { program, diagnostics: program.warnings };
    } catch (error) {
      if (error instanceof InputError) return { diagnostics: error.diagnostics };
      throw error;
    }
  }

  #hasError(text: SourceText): boolean {
    const { source } = this.#project;
    const [start, end] = [0, text.value.length].map((at) => text.placeAt(at).offset);
    const [first, last] = [start!, end!].map((offset) => source.columnAt(offset));
    const ownLine = source.lineAt(start!).line;
    const isOnOneLine = source.lineAt(end!).line === ownLine;
    return this.#whole.diagnostics.some(({ severity, file, line, column }) =>
      severity === "error" && file === source.file && line === ownLine && column >= first! &&
      (column <= last! || !isOnOneLine)
    );
  }
}

function textsOf(screen: Screen | undefined): [of: number | string, text: SourceText][] {
  const rows = screen?.rows.entries() ?? [];
  const items = screen?.menu?.items ?? [];
  return [...rows, ...items.map(({ name, text }): [string, SourceText] => [name, text])];
}
