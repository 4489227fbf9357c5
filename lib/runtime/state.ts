import type { Tables } from "./tables.ts";
import { TextValue } from "./text.ts";

/** Where the cursor is: on which cell of which field. `style` is the low bits of Display Control. */
export interface Cursor {
  readonly field: number;
  readonly cell: number;
  readonly style: number;
}

/** What a display should show. */
export interface Frame {
  /** A screen in a language, from 1; 0 is a blank screen. */
  readonly view: number;
  readonly values: readonly (number | readonly number[])[];
  readonly cursor?: Cursor | undefined;
}

/** What the program has asked for so far. Screens, languages and fields go by their numbers. */
export class UiState {
  /** -1 for none. */
  screen = -1;
  language = 0;
  cursor?: Cursor | undefined;
  readonly #tables: Tables;
  readonly #values: (number | TextValue)[];

  constructor(tables: Tables) {
    this.#tables = tables;
    this.#values = tables.fields.map((spec) => spec.kind === "text" ? new TextValue(spec) : 0);
  }

  set(field: number, value: number | string): void {
    const spec = this.#tables.fields[field]!;
    const held = this.#values[field];
    if (held instanceof TextValue) return held.set(String(value));
    const named = spec.kind === "choice" && typeof value === "string";
    let number = named ? spec.options.indexOf(value) : Math.round(Number(value));
    if (spec.kind === "bar") {
      number = Math.floor(Math.max(0, Math.min(spec.max, number || 0)) * spec.steps / spec.max);
    } else if (spec.kind === "choice" && spec.options[number] === undefined) {
      number = spec.animated ? 0 : spec.options.length;
    }
    this.#values[field] = number;
  }

  tick(): void {
    this.#tables.fields.forEach((spec, field) => {
      const held = this.#values[field]!;
      if (held instanceof TextValue) held.tick();
      else if (spec.kind === "choice" && spec.animated) this.set(field, held + 1);
    });
  }

  frame(): Frame {
    const languages = this.#tables.languages.length || 1;
    return {
      view: this.screen < 0 ? 0 : 1 + this.screen * languages + this.language,
      values: this.#values.map((held) => held instanceof TextValue ? held.window() : held),
      cursor: this.cursor,
    };
  }
}
