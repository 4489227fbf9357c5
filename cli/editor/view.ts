import { type Diagnostic, InputError, Report } from "../../lib/base/diagnostic.ts";
import { compileAndVerify } from "../../lib/build.ts";
import type { Program } from "../../lib/compile/program.ts";
import type { View } from "../../lib/compile/tables/pack.ts";
import { variablesIn } from "../../lib/compile/layout/part_inputs.ts";
import { readFields } from "../../lib/fields/read_fields.ts";
import { openDocument } from "../../lib/project/document.ts";
import type { Project } from "../../lib/project/project.ts";
import { type CompileOptions, readProject } from "../../lib/project/read_project.ts";
import { previewImage } from "../../lib/render/image/images.ts";
import type { Tables } from "../../lib/runtime/tables.ts";
import type { Variable } from "../../lib/runtime/variables.ts";

/** What the editor's user is looking at. */
export interface Focus {
  readonly screen?: string;
  readonly language?: string;
  readonly rom?: string;
  readonly look?: string;
  readonly values: readonly (readonly [string, string])[];
  readonly ticks: number;
}

export interface Picture {
  readonly svg: string;
  /** For each controller, what each slot holds. */
  readonly slots: readonly (readonly (string | null | undefined)[])[];
  readonly fields: readonly Variable[];
}

export interface EditorView {
  readonly diagnostics: readonly Diagnostic[];
  readonly languages: readonly string[];
  readonly size: { readonly columns: number; readonly rows: number };
  /** Of the screen in focus. */
  readonly faultyRows: readonly number[];
  /** Undefined while that screen has errors. */
  readonly picture?: Picture;
}

function pictureOf(
  program: Program,
  { screen, language, look, values, ticks }: Focus,
): Picture | undefined {
  const spoken = Math.max(0, program.languages.indexOf(language ?? ""));
  const view = program.views.filter((view) => view.screen.name === screen)[spoken];
  if (!view) return;
  const fields = variablesOn(view, program.tables);
  const svg = previewImage(program, "svg", {
    screens: [screen!],
    languages: program.languages.slice(spoken, spoken + 1),
    values: Object.fromEntries(
      values.filter(([field]) => fields.some(({ name }) => name === field)),
    ),
    ticks,
    look,
  });
  return { svg: new TextDecoder().decode(svg), slots: view.slots, fields };
}

export function editorView(text: string, focus: Focus, given: CompileOptions): EditorView {
  const options = { ...given, rom: focus.rom ?? given.rom };
  const document = openDocument(text, options);
  const project = readProject(document, options);
  const fields = readFields(document.sections.get("fields"), document.report);
  const { source } = document;
  const { display: { geometry }, languages, screens } = project;
  const isReadable = document.report.errorCount === 0;
  const attempt = (
    part: Partial<Project>,
    report = document.report,
  ): { program?: Program; diagnostics: readonly Diagnostic[] } => {
    try {
      const program = compileAndVerify({ ...project, ...part }, fields, report);
      return { program, diagnostics: program.warnings };
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  };
  const whole = attempt({});
  // A fault on another screen, or in another language, need not hide this one.
  const { program } = whole.program || !isReadable ? whole : attempt({
    screens: screens.filter(({ name }) => name === focus.screen),
    languages: languages.filter((name) => name === (focus.language ?? languages[0])),
  }, new Report());
  const { diagnostics } = whole;

  const starts = (screens.find(({ name }) => name === focus.screen)?.rows ?? []).map((row) => {
    const { offset } = row.placeAt(0);
    return { line: source.lineAt(offset).line, column: source.columnAt(offset) };
  });
  const faultyRows = diagnostics.filter(({ severity, file }) =>
    severity === "error" && file === source.file
  )
    .map(({ line, column }) =>
      starts.findLastIndex((start) => start.line === line && start.column <= column)
    );
  return {
    diagnostics,
    languages,
    size: { columns: geometry.columns, rows: geometry.rows.length },
    faultyRows: faultyRows.filter((row) => row >= 0),
    picture: program && pictureOf(program, focus),
  };
}

/** Those that a screen shows, and those that its fields take their values from. */
function variablesOn({ placements }: View, { variables }: Tables): Variable[] {
  const read = variablesIn(placements.map(({ shape }) => shape));
  return variables.filter((_, number) => read.has(number));
}
