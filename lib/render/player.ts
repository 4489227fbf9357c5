import { OptionError } from "../base/diagnostic.ts";
import { indexOfName, pick } from "../base/options.ts";
import type { Program } from "../compile/program.ts";
import { KEYS } from "../runtime/menus/codes.ts";
import { MenuNavigator } from "../runtime/menus/navigator.ts";
import { type Frame, UiState } from "../runtime/state.ts";
import { readValue, variableNamed, writeValue } from "./values.ts";

/** What a person does with a project. A value is as it is written: `21.5`, or an option's name. */
export type Action =
  | { readonly kind: "show"; readonly screen: string }
  | { readonly kind: "language"; readonly language: string }
  | { readonly kind: "set"; readonly field: string; readonly value: string }
  | { readonly kind: "press"; readonly key: string }
  | { readonly kind: "tick"; readonly count: number };

const KEY_NAMES = Object.fromEntries(KEYS.map((key) => [key, key]));

/** Takes the place of a product's firmware: it passes actions on to the runtime. */
export class Player {
  /** Those that the keys have given. */
  readonly events: string[] = [];
  readonly #program: Program;
  readonly #state: UiState;
  readonly #navigator?: MenuNavigator;
  /** By field, the texts and lists as they were given. The runtime keeps only what shows. */
  readonly #texts = new Map<string, string>();
  /** Until a key is pressed, no timeout takes away the screen that was asked for. */
  #hasHadKey = false;

  constructor(program: Program) {
    this.#program = program;
    this.#state = new UiState(program.tables);
    if (program.tables.menus) this.#navigator = new MenuNavigator(program.tables, this.#state);
  }

  /** @throws {OptionError} If the project has no such name, or a value cannot be read. */
  take(action: Action): void {
    const { screens, languages } = this.#program;
    switch (action.kind) {
      case "show":
        return this.#show(indexOfName("screen", screens, action.screen));
      case "language":
        this.#state.language = indexOfName("language", languages, action.language);
        return;
      case "set":
        return this.#set(action.field, action.value);
      case "press":
        return this.#press(action.key);
      case "tick":
        return this.#tick(action.count);
    }
  }

  /** Takes what was done with an earlier version of the project, as far as this one can. */
  replay(actions: readonly Action[]): void {
    for (const action of actions) {
      try {
        this.take(action);
      } catch (error) {
        if (!(error instanceof OptionError)) throw error;
      }
    }
  }

  frame(): Frame {
    return (this.#navigator ?? this.#state).frame();
  }

  /** As `set` takes it. */
  valueOf(field: string): string {
    const { variable, index } = variableNamed(field, this.#program);
    const edited = this.#program.tables.menus?.settings.some((setting) =>
      setting.variable === index
    );
    const given = edited ? undefined : this.#texts.get(field);
    return given ?? writeValue(variable, this.#state.get(index));
  }

  #show(screen: number): void {
    this.#state.screen = screen;
    this.#navigator?.show(screen);
    this.#hasHadKey = false;
  }

  /** The value of a list's field is its names, with commas between them. */
  #set(field: string, text: string): void {
    const { variable, index } = variableNamed(field, this.#program);
    const lists = this.#program.tables.menus?.lists ?? [];
    this.#state.set(index, readValue(variable, text, this.#program));
    if (variable.kind === "text") this.#texts.set(field, text);
    lists.forEach(({ selected }, list) => {
      if (selected === index) this.#navigator!.setList(list, text.split(",").filter(Boolean));
    });
  }

  #press(written: string): void {
    const key = pick("key", KEY_NAMES, written);
    if (!this.#navigator) throw new OptionError('No screen of the project has a "menu" or "keys"');
    const event = this.#program.tables.menus!.events[this.#navigator.press(key) - 1];
    if (event) this.events.push(event);
    this.#hasHadKey = true;
  }

  #tick(count: number): void {
    // A list's names are read for a frame, and scroll from then on.
    this.frame();
    for (let tick = 0; tick < count; tick++) {
      this.#state.tick();
      if (this.#hasHadKey) this.#navigator?.tick();
    }
  }
}
