import type { Key, MenuTables } from "../menu_tables.ts";
import { KEYS } from "./codes.ts";
import { type Link, numberOf, Panel } from "../panel.ts";
import type { Frame } from "../state.ts";
import type { Tables } from "../tables.ts";
import { Buttons, RotaryEncoder } from "./input.ts";
import { type ListSource, MenuNavigator } from "./navigator.ts";
import { type Restored, restoreSettings, saveSettings } from "./saving.ts";

/** A display with menus, which also takes keys. */
export class MenuPanel<
  Write,
  Screen extends string,
  Language extends string,
  Values,
  Editable,
  Event extends string,
  ListName extends string,
> extends Panel<Write, Screen, Language, Values, Editable> {
  readonly #menus: MenuTables;
  readonly #navigator: MenuNavigator;
  readonly #encoder: RotaryEncoder;
  readonly #buttons: Buttons;

  /** Use `createUi`. */
  constructor(tables: Tables, link: Link<Write>) {
    super(tables, link);
    this.#menus = tables.menus!;
    this.#navigator = new MenuNavigator(tables, this.state);
    this.#encoder = new RotaryEncoder(this.#menus.input);
    this.#buttons = new Buttons(this.#menus.input);
  }

  /** Picks a screen. It forgets the way back, and cancels an edit. */
  override show(screen: Screen | null): void {
    super.show(screen);
    this.#navigator.show(this.state.screen);
  }

  /** Advances animations, marquees and the timeout. */
  override tick(): void {
    super.tick();
    this.#navigator.tick();
  }

  /** Takes a key, and returns the event that it gives. Null is no key, and no event. */
  press(key: Key | null): Event | null {
    if (key === null) return null;
    numberOf("key", KEYS, key);
    return this.#eventOf(this.#navigator.press(key));
  }

  /** Takes an encoder's steps: above 0 is down in a list, and more in an edit. */
  turn(steps: number): Event | null {
    return this.#eventOf(this.#navigator.turn(Math.trunc(steps)));
  }

  /** The screen that the keys have led to. */
  currentScreen(): Screen | null {
    return this.tables.screens[this.#navigator.screen] as Screen ?? null;
  }

  /** A field's committed value: a scaled number, an option's name or a text. */
  get<Name extends keyof Values & string>(field: Name): Values[Name] {
    return this.state.get(this.variableOf(field)) as Values[Name];
  }

  /** Gives a list its names. Call it again when they have changed. */
  setList(list: ListName, names: ListSource): void {
    const known = this.#menus.lists.map(({ name }) => name);
    this.#navigator.setList(numberOf("list", known, list), names);
  }

  /** The index of the list's entry that was last selected. */
  picked(): number {
    return this.#navigator.picked;
  }

  /** Takes an encoder's levels, and returns steps for `turn`. A before B is above 0. */
  encoder(a: boolean | number, b: boolean | number, nowMs: number): number {
    return this.#encoder.steps(Boolean(a), Boolean(b), nowMs, this.#navigator.isEditing);
  }

  /** Takes the keys that are down, and returns one for `press`. */
  buttons(held: readonly Key[], nowMs: number): Key | null {
    return this.#buttons.key(held, nowMs);
  }

  /** Takes the byte that a shield's register 0x09 gave, and returns the keys for `buttons`. */
  shieldKeys(levels: number): Key[] {
    const { pins = [] } = this.tables.buttons ?? {};
    const down = KEYS.filter((_, key) => ~levels & (pins[key] ?? 0));
    // A shield that has lost its power reads as all down.
    return down.length === KEYS.length ? [] : down;
  }

  /** The values of all fields that a menu edits. */
  save(): Uint8Array {
    return saveSettings(this.#menus, this.state);
  }

  /** Takes what `save` gave, in this or another version of the project. */
  restore(bytes: ArrayLike<number>): Restored {
    return restoreSettings(this.#menus, this.state, bytes);
  }

  protected override frame(): Frame {
    return this.#navigator.frame();
  }

  #eventOf(number: number): Event | null {
    return this.#menus.events[number - 1] as Event ?? null;
  }
}
