import type { Item, Key, Menu, MenuTables } from "../menu_tables.ts";
import { LIST_TEXT, MARK } from "./codes.ts";
import type { ConditionPart } from "../parts.ts";
import { holds } from "../reading.ts";
import type { Frame, UiState } from "../state.ts";
import type { Tables } from "../tables.ts";
import { Edit } from "./edit.ts";
import { type MenuPlace, MenuWindow } from "./window.ts";

/** The names of a list. An array is one, but it need not be in memory. */
export interface ListSource {
  readonly length: number;
  at(index: number): string | undefined;
}

const NO_MENU: Menu = { items: [], rows: 0, keys: {}, stays: true };

/** Follows keys from screen to screen and from item to item. Events go by their numbers. */
export class MenuNavigator {
  /** The entry of a list that was last selected. */
  picked = 0;
  readonly #tables: Tables;
  readonly #menus: MenuTables;
  readonly #state: UiState;
  readonly #sources: ListSource[] = [];
  #place: MenuPlace = { screen: -1, selected: 0, top: 0 };
  #wayBack: MenuPlace[] = [];
  #edit?: Edit | undefined;
  /** The position of the item that is edited. */
  #editedAt = 0;
  #idleTicks = 0;
  /** Where the user was when a list's names were read. */
  #namesRead = "";

  constructor(tables: Tables, state: UiState) {
    this.#tables = tables;
    this.#menus = tables.menus!;
    this.#state = state;
  }

  get screen(): number {
    return this.#place.screen;
  }

  /** The position of the mark among the items. */
  get selected(): number {
    this.#window();
    return this.#place.selected;
  }

  get isEditing(): boolean {
    return this.#edit !== undefined;
  }

  show(screen: number): void {
    this.#place = { screen, selected: 0, top: 0 };
    this.#wayBack = [];
    this.#edit = undefined;
    this.#idleTicks = 0;
    this.#namesRead = "";
  }

  /** If the list is on the screen, its menu starts again from the top. */
  setList(list: number, source: ListSource): void {
    this.#sources[list] = source;
    this.#namesRead = "";
    if (this.#menu.list === list && !this.#edit) {
      this.#place = { screen: this.screen, selected: 0, top: 0 };
    }
  }

  tick(): void {
    const { timeout } = this.#menus;
    if (timeout && !this.#menu.stays && ++this.#idleTicks >= timeout.ticks) this.show(timeout.home);
  }

  press(key: Key): number {
    const window = this.#window();
    this.#idleTicks = 0;
    if (this.#edit) return this.#pressInEdit(key, this.#edit, window.selectedItem()!);
    const bound = window.menu.keys[key];
    if (bound) return this.#follow(bound);
    if (key === "select") return this.#select(window);
    if (key === "back") this.#goBack();
    else window.move(key === "down" ? 1 : -1, this.#menus.wraps);
    return 0;
  }

  /** It stops at a step that gives an event or leaves the screen. */
  turn(steps: number): number {
    const { screen } = this;
    for (let left = Math.min(Math.abs(steps), 0x7fff); left > 0 && this.screen === screen; left--) {
      this.#window();
      const event = this.press(steps > 0 === this.isEditing ? "up" : "down");
      if (event !== 0) return event;
    }
    return 0;
  }

  /** What should show: the window's items and marks, and an edit's copy in place of its variable. */
  frame(): Frame {
    this.#state.screen = this.screen;
    this.#setVariables(this.#window());
    const frame = this.#state.frame();
    const edit = this.#edit;
    if (!edit) return frame;
    const values = [...frame.values];
    values[edit.setting.variable] = edit.value;
    return { ...frame, values, cursor: edit.cursor() ?? frame.cursor };
  }

  get #menu(): Menu {
    return this.#menus.menus[this.screen] ?? NO_MENU;
  }

  #holds(part?: number): boolean {
    if (part === undefined) return true;
    return holds((this.#tables.parts[part] as ConditionPart).reading, this.#state.frame().values);
  }

  /** Takes in what setters have changed. An edit ends if its item can no longer be used. */
  #window(): MenuWindow {
    const menu = this.#menu;
    const entries = menu.list === undefined ? 0 : this.#sources[menu.list]?.length ?? 0;
    const window = new MenuWindow(menu, this.#place, entries, (part) => this.#holds(part));
    const item = window.selectedItem();
    const isUsable = item && this.#holds(item.enabled) && this.#place.selected === this.#editedAt;
    if (!isUsable) this.#edit = undefined;
    return window;
  }

  #select(window: MenuWindow): number {
    const item = window.selectedItem();
    if (!item || !this.#holds(item.enabled)) return 0;
    const { selected } = this.#place;
    if (selected >= window.listStart) {
      this.#readNames(window);
      this.picked = selected - window.listStart;
    }
    return this.#follow(item);
  }

  #follow({ kind, target, event }: Item): number {
    const setting = this.#menus.settings[target]!;
    switch (kind) {
      case "open":
        this.#open(target);
        break;
      case "back":
        this.#goBack();
        break;
      case "flip":
        this.#state.set(setting.variable, this.#state.number(setting.variable) === 0 ? 1 : 0);
        break;
      case "edit":
        this.#edit = new Edit(setting, this.#state);
        this.#editedAt = this.#place.selected;
        this.#restartBlink();
        return 0;
    }
    return event;
  }

  #pressInEdit(key: Key, edit: Edit, item: Item): number {
    this.#restartBlink();
    if (key === "up" || key === "down") edit.step(key === "up" ? 1 : -1);
    const isCommitted = key === "select" && edit.select();
    if (isCommitted || key === "back") this.#edit = undefined;
    return isCommitted ? item.event : 0;
  }

  #restartBlink(): void {
    const { blink } = this.#menus.variables;
    if (blink) this.#state.set(blink.phase, 0);
  }

  /** A screen is on the way back only once, so a circle cannot make that grow. */
  #open(screen: number): void {
    const others = this.#wayBack.filter((place) => place.screen !== this.screen);
    this.#wayBack = [...others, this.#place];
    this.#place = { screen, selected: 0, top: 0 };
    this.#namesRead = "";
  }

  #goBack(): void {
    this.#place = this.#wayBack.pop() ?? this.#place;
  }

  #setVariables(window: MenuWindow): void {
    const { lines, marks, arrows, blink } = this.#menus.variables;
    const { top, selected } = this.#place;
    const state = this.#state;
    const mark = this.#markOf(window.selectedItem());
    let position = top;
    lines.forEach((line, row) => {
      position = window.nextShown(position);
      const isShown = row < window.menu.rows && position < window.count;
      state.set(line, isShown ? this.#lineOf(position, window) : 0);
      state.set(marks[row]!, isShown && position === selected ? mark : MARK.none);
      if (isShown) position++;
    });
    if (arrows) {
      state.set(arrows.above, Number(window.nextShown(0) < top));
      state.set(arrows.below, Number(window.nextShown(position) < window.count));
    }
    if (blink) state.set(blink.edited, this.#edit ? window.selectedItem()!.target + 1 : 0);
    if (window.menu.list !== undefined) this.#readNames(window);
  }

  #markOf(item: Item | undefined): number {
    if (!item) return MARK.none;
    if (this.#edit) return MARK.editing;
    return this.#holds(item.enabled) ? MARK.selected : MARK.disabled;
  }

  #lineOf(position: number, { listStart, entries }: MenuWindow): number {
    if (position < listStart) return position + 1;
    if (entries === 0) return listStart + 1 + LIST_TEXT.empty;
    const isSelected = position === this.#place.selected;
    return listStart + 1 + (isSelected ? LIST_TEXT.selected : LIST_TEXT.name);
  }

  /** Only when the window has changed, since a name may have to come from a card. */
  #readNames(window: MenuWindow): void {
    const { screen, top, selected } = this.#place;
    const { menu, listStart, entries } = window;
    const now = [screen, top, selected, entries].join();
    if (now === this.#namesRead) return;
    this.#namesRead = now;
    const list = this.#menus.lists[menu.list!]!;
    let position = top;
    for (let row = 0; row < menu.rows; row++, position++) {
      position = window.nextShown(position);
      const entry = position - listStart;
      if (entry < 0 || entry >= entries) continue;
      const name = this.#sources[menu.list!]!.at(entry) ?? "";
      // The selected name starts to scroll from its start, even if it is the same as the last.
      if (position === selected) this.#state.set(list.selected, "");
      this.#state.set(position === selected ? list.selected : list.names[row]!, name);
    }
  }
}
