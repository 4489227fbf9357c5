import type { Instruction } from "./instruction.ts";
import { Painter } from "./painter.ts";
import { type Frame, UiState, type Value } from "./state.ts";
import type { Tables } from "./tables.ts";

/** How the cursor looks. */
export type CursorStyle = "off" | "blink" | "underline" | "both";

const CURSOR_STYLES: readonly CursorStyle[] = ["off", "blink", "underline", "both"];

type SeriesName<Values> = {
  [Name in keyof Values & string]: Values[Name] extends readonly unknown[] ? Name : never;
}[keyof Values & string];

/** What carries instructions to a display. */
export interface Link<Write> {
  backlight?: boolean;
  rgb?: readonly number[];
  setUp(): Write[];
  restart?(mayLackPower: boolean): Write[];
  write(instructions: readonly Instruction[]): Write[];
  /** What goes at the end of a flush. */
  finish?(): Write[];
}

export function numberOf(what: string, names: readonly string[], name: string): number {
  const index = names.indexOf(name);
  if (index < 0) throw new RangeError(`There is no ${what} ${JSON.stringify(name)}`);
  return index;
}

/** A display and what it should show. Nothing is sent: `begin` and `flush` return what to send. */
export class Panel<Write, Screen extends string, Language extends string, Values, Editable> {
  protected readonly tables: Tables;
  readonly #link: Link<Write>;
  protected readonly state: UiState;
  readonly #painter: Painter;
  /** The rest of a frame that `flushSome` has started on. */
  #pending: Instruction[] = [];
  #failed = false;
  #wantsMending = false;

  /** Use `createUi`. */
  constructor(tables: Tables, link: Link<Write>) {
    this.tables = tables;
    this.#link = link;
    this.state = new UiState(tables);
    this.#painter = new Painter(tables);
  }

  /** Call it first. With `bus: driver` it sends no Home, so a shift stays. */
  begin(): Write[] {
    this.#failed = false;
    this.#pending = [];
    const instructions = this.tables.ownsBus ? this.#painter.initialise() : this.#painter.adopt();
    return [...this.#link.setUp(), ...this.#lastWrites(instructions)];
  }

  /** Picks a screen. The display is blank until then, and for `null`. */
  show(screen: Screen | null): void {
    this.state.screen = screen === null ? -1 : numberOf("screen", this.tables.screens, screen);
  }

  /** Picks the language of every screen. */
  setLanguage(language: Language): void {
    this.state.language = numberOf("language", this.tables.languages, language);
  }

  /** Sets a field. A number is scaled, as in C: with one decimal, 215 shows as 21.5. */
  set<Name extends keyof Values & string>(field: Name, value: Values[Name]): void {
    this.state.set(this.variableOf(field), value as Value);
  }

  /** Puts a value at the right end of a graph, and drops its oldest. */
  add(field: SeriesName<Values>, value: number | null): void {
    this.state.add(this.variableOf(field), value);
  }

  /** How many pages a paragraph has in the language that is picked. */
  pages(field: keyof Values & string): number {
    const { pages } = this.tables;
    const index = numberOf("paragraph with pages", pages.map(({ name }) => name), field);
    return pages[index]!.counts[this.state.language]!;
  }

  /** Advances every animation and marquee by one step. */
  tick(): void {
    this.state.tick();
  }

  /** Puts the cursor on a cell of a field, counted from 0, whenever that field shows. */
  placeCursor(field: Editable & string, cell: number, style: CursorStyle): void {
    this.state.cursor = {
      field: numberOf("field with a cursor", this.tables.cursorFields, field),
      cell: Math.max(0, cell | 0),
      style: numberOf("cursor style", CURSOR_STYLES, style),
    };
  }

  /** Switches a backpack's backlight at the next flush. It starts on. */
  backlight(on: boolean): void {
    this.#link.backlight = on;
  }

  /** Gives an RGB backlight its colour at the next flush: 0 to 255 of each. It starts white. */
  backlightRgb(red: number, green: number, blue: number): void {
    this.#link.rgb = [...Uint8ClampedArray.of(red, green, blue)];
  }

  /** Says that a transfer was not acknowledged. The next flush mends the display. */
  i2cFailed(): void {
    this.#failed = true;
    this.#pending = [];
  }

  /** Has the next flush send all again, with no blink. It repairs a display that is scrambled. */
  mend(): void {
    this.#wantsMending = true;
  }

  /** What changed, and nothing else. */
  flush(): Write[] {
    return this.flushSome(Infinity).writes;
  }

  /** At most `most` of the display's bytes. `more` says that some are left. */
  flushSome(most: number): { writes: Write[]; more: boolean } {
    let taken = this.#pending.splice(0, most);
    const left = most - taken.length;
    const writes: Write[] = [];
    if (this.#pending.length === 0) {
      if (this.#failed || this.#wantsMending) {
        writes.push(...this.#startMending(taken));
        taken = [];
      }
      this.#pending.push(...this.#painter.paint(this.frame()));
      taken.push(...this.#pending.splice(0, left));
    }
    return { writes: [...writes, ...this.#lastWrites(taken)], more: this.#pending.length > 0 };
  }

  #lastWrites(instructions: readonly Instruction[]): Write[] {
    return [...this.#link.write(instructions), ...this.#link.finish?.() ?? []];
  }

  /** Returns the writes for the end of the frame before, and those that restart the link. */
  #startMending(before: readonly Instruction[]): Write[] {
    const ending = this.#failed ? [] : this.#link.write(before);
    const restart = this.#link.restart?.(this.#failed) ?? [];
    this.#failed = this.#wantsMending = false;
    this.#pending = this.#painter.mend();
    return [...ending, ...restart];
  }

  protected frame(): Frame {
    return this.state.frame();
  }

  protected variableOf(name: string): number {
    return numberOf("field", this.tables.variables.map((variable) => variable.name), name);
  }
}
