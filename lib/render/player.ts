import { OptionError } from "../base/diagnostic.ts";
import { indexOfName, pick } from "../base/options.ts";
import type { Program } from "../compile/program.ts";
import { KEYS } from "../runtime/menus/codes.ts";
import { MenuNavigator } from "../runtime/menus/navigator.ts";
import { type Frame, UiState } from "../runtime/state.ts";
import { readValue, variableNamed, writeValue } from "./values.ts";

interface Press {
  readonly kind: "press";
  readonly key: string;
  /** The item that had the mark. The key finds it again when other items have been added. */
  readonly item?: string | undefined;
}

/** What a person does with a project. A value is as it is written: `21.5`, or an option's name. */
export type Action =
  | { readonly kind: "show"; readonly screen: string }
  | { readonly kind: "language"; readonly language: string }
  | { readonly kind: "set"; readonly field: string; readonly value: string }
  | Press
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

  /**
   * Returns the action as `replay` should get it.
   * @throws {OptionError} If the project has no such name, or a value cannot be read.
   */
  take(action: Action): Action {
    const { screens, languages } = this.#program;
    switch (action.kind) {
      case "show":
        this.#show(indexOfName("screen", screens, action.screen));
        break;
      case "language":
        this.#state.language = indexOfName("language", languages, action.language);
        break;
      case "set":
        this.#set(action.field, action.value);
        break;
      case "press":
        return this.#press(action);
      case "tick":
        this.#tick(action.count);
    }
    return action;
  }

  /** Takes what was done with an earlier version of the project, as far as this one can. */
  replay(actions: readonly Action[]): Action[] {
    return actions.map((action) => {
      try {
        return this.take(action);
      } catch (error) {
        if (!(error instanceof OptionError)) throw error;
        return action;
      }
    });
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

  #press(press: Press): Press {
    const key = pick("key", KEY_NAMES, press.key);
    const navigator = this.#navigator;
    if (!navigator) throw new OptionError('No screen of the project has a "menu" or "keys"');
    const items = this.#itemsOf(navigator.screen);
    if (items.includes(press.item!)) this.#moveMark(navigator, items.indexOf(press.item!));
    const item = press.item ?? items[navigator.selected];
    const event = this.#program.tables.menus!.events[navigator.press(key) - 1];
    if (event) this.events.push(event);
    this.#hasHadKey = true;
    return { ...press, item };
  }

  #itemsOf(screen: number): string[] {
    const { views, languages } = this.#program;
    const view = views[screen * Math.max(1, languages.length)];
    return view?.screen.menu?.items.map(({ name }) => name) ?? [];
  }

  /** As far as up and down lead there. */
  #moveMark(navigator: MenuNavigator, wanted: number): void {
    const { keys } = this.#program.tables.menus!.menus[navigator.screen]!;
    let distance = Infinity;
    while (Math.abs(wanted - navigator.selected) < distance) {
      distance = Math.abs(wanted - navigator.selected);
      const key = wanted > navigator.selected ? "down" : "up";
      if (distance === 0 || navigator.isEditing || keys[key]) return;
      navigator.press(key);
    }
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
