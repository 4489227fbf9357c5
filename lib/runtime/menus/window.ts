import type { Item, Menu } from "../menu_tables.ts";
import { MOST_ENTRIES } from "./codes.ts";

/** Where the user is on a screen. Each entry of a list has a position of its own. */
export interface MenuPlace {
  /** -1 for none. */
  readonly screen: number;
  selected: number;
  top: number;
}

/** One menu as it is now: which items show, which is selected, and which are in the window. */
export class MenuWindow {
  readonly menu: Menu;
  /** Of positions. An empty list has one, for its `empty` text. */
  readonly count: number;
  /** The position of a list's first entry. */
  readonly listStart: number;
  readonly entries: number;
  readonly #place: MenuPlace;
  readonly #holds: (part?: number) => boolean;

  constructor(menu: Menu, place: MenuPlace, entries: number, holds: (part?: number) => boolean) {
    this.menu = menu;
    this.#place = place;
    this.#holds = holds;
    this.entries = Math.min(entries, MOST_ENTRIES);
    this.listStart = menu.list === undefined ? Infinity : menu.items.length - 1;
    this.count = menu.items.length + Math.max(0, this.entries - 1);
    if (this.count === 0) return;
    this.#keepSelection();
    this.#scroll();
  }

  /** Undefined if no item can be selected. */
  selectedItem(): Item | undefined {
    const { selected } = this.#place;
    return selected < this.count && this.#canSelect(selected) ? this.#itemAt(selected) : undefined;
  }

  move(way: 1 | -1, wraps: boolean): void {
    const hasMoved = this.#selectNext(this.#place.selected, way);
    if (!hasMoved && wraps) this.#selectNext(way > 0 ? -1 : this.count, way);
  }

  /** The first position from `from` on that shows; `count` or more if there is none. */
  nextShown(from: number): number {
    while (from < this.count && !this.#shows(from)) from++;
    return from;
  }

  #itemAt(position: number): Item {
    return this.menu.items[Math.min(position, this.listStart)]!;
  }

  #shows(position: number): boolean {
    return this.#holds(this.#itemAt(position).when);
  }

  #canSelect(position: number): boolean {
    const isEmptyList = position >= this.listStart && this.entries === 0;
    return this.#shows(position) && this.#itemAt(position).kind !== "heading" && !isEmptyList;
  }

  #selectNext(from: number, way: 1 | -1): boolean {
    for (let at = from + way; at >= 0 && at < this.count; at += way) {
      if (!this.#canSelect(at)) continue;
      this.#place.selected = at;
      return true;
    }
    return false;
  }

  /** An item that has gone leaves the mark to the next, or else to the one before. */
  #keepSelection(): void {
    const selected = Math.min(this.#place.selected, this.count - 1);
    this.#place.selected = selected;
    if (this.#canSelect(selected)) return;
    if (!this.#selectNext(selected, 1)) this.#selectNext(selected, -1);
  }

  /** As little as it takes to show the selected item with its heading, and to leave no row blank. */
  #scroll(): void {
    const { selected } = this.#place;
    const { rows } = this.menu;
    let heading = selected;
    while (heading > 0 && !this.#canSelect(heading - 1)) heading--;
    const wantedTop = Math.min(this.#place.top, heading);
    let filled = 0;
    for (let at = selected; at < this.count && filled < rows; at++) {
      if (this.#shows(at)) filled++;
    }
    this.#place.top = selected;
    for (let at = selected - 1, free = rows - 1; at >= 0 && free > 0; at--) {
      if (!this.#shows(at)) continue;
      if (at < wantedTop && filled >= rows) break;
      this.#place.top = at;
      filled++;
      free--;
    }
  }
}
