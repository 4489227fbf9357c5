// Cuts a screen's texts where the display ends, so that it can be shown while some are too wide.
import { InputError, Report } from "../../lib/base/diagnostic.ts";
import { sliceText, type SourceText } from "../../lib/base/source.ts";
import { compileProject } from "../../lib/compile/compile_project.ts";
import type { Program } from "../../lib/compile/program.ts";
import type { Field } from "../../lib/fields/kinds.ts";
import type { Bitmap } from "../../lib/glyph/bitmap.ts";
import { GEOMETRIES } from "../../lib/hardware/geometry.ts";
import type { Project, Screen } from "../../lib/project/project.ts";
import { takeScreenshots } from "../../lib/render/screenshots.ts";

export interface Overflow {
  /** The number of a row, or the name of an item. */
  readonly of: number | string;
  readonly text: string;
}

export class OverflowCutter {
  readonly overflows: Overflow[] = [];
  /** By row. */
  readonly dots: Bitmap[][] = [];
  readonly #project: Project;
  readonly #fields: readonly Field[];

  constructor(project: Project, fields: readonly Field[]) {
    this.#project = project;
    this.#fields = fields;
  }

  /** `isSuspect` says which texts may be too wide. */
  cut(screen: Screen, isSuspect: (text: SourceText) => boolean): Screen {
    const bare = { name: screen.name, place: screen.place, rows: [] };
    const rows = screen.rows.map((text, row) => {
      this.dots[row] = [];
      if (!isSuspect(text)) return text;
      const [fitting, rest] = this.#split(text, (part) => ({ ...bare, rows: [part] }), row);
      this.dots[row] = this.#dotsOf(rest, bare);
      return fitting;
    });
    const { menu } = screen;
    const items = menu?.items.map((item) => {
      if (!isSuspect(item.text)) return item;
      const { name, place } = item;
      const alone = (text: SourceText): Screen => ({
        ...bare,
        menu: { place, items: [{ name, place, text }] },
      });
      return { ...item, text: this.#split(item.text, alone, name)[0] };
    });
    return { ...screen, rows, menu: menu && items && { ...menu, items } };
  }

  /** Between two characters or names, as far to the right as fits. */
  #split(
    text: SourceText,
    screenOf: (part: SourceText) => Screen,
    of?: Overflow["of"],
    project = this.#project,
  ): [SourceText, SourceText] {
    const tokens = text.value.matchAll(/\{\{|\}\}|\{[^{}]*\}|\P{M}\p{M}*/gu);
    const ends = [0, ...[...tokens].map(({ 0: token, index }) => index + token.length)];
    let [fits, tooMany] = [0, ends.length];
    while (tooMany - fits > 1) {
      const middle = fits + tooMany >> 1;
      const { isTooWide } = this.#compile(project, screenOf(sliceText(text, 0, ends[middle]!)));
      if (isTooWide) tooMany = middle;
      else fits = middle;
    }
    const rest = sliceText(text, ends[fits]!, text.value.length);
    if (of !== undefined && rest.value !== "") this.overflows.push({ of, text: rest.value });
    return [sliceText(text, 0, ends[fits]!), rest];
  }

  /** As far as the widest display goes. */
  #dotsOf(text: SourceText, bare: Screen): Bitmap[] {
    const display = { ...this.#project.display, geometry: GEOMETRIES["40x2"]! };
    const project = { ...this.#project, display };
    const screenOf = (part: SourceText): Screen => ({
      ...bare,
      rows: [{ ...part, value: part.value.replaceAll("{fill}", "") }],
    });
    const { program } = this.#compile(
      project,
      screenOf(this.#split(text, screenOf, undefined, project)[0]),
    );
    const cells = program ? takeScreenshots(program, {})[0]!.dots[0]! : [];
    return cells.slice(0, cells.findLastIndex((rows) => rows.some(Boolean)) + 1);
  }

  #compile(project: Project, screen: Screen): { program?: Program; isTooWide: boolean } {
    const alone = { ...project, screens: [screen], menus: { ...project.menus, home: undefined } };
    try {
      return {
        program: compileProject(alone, this.#fields, new Report(), () => {}),
        isTooWide: false,
      };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { isTooWide: error.diagnostics.some(({ code }) => code === "row-too-wide") };
    }
  }
}
