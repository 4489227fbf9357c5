import type { Key } from "../menu_tables.ts";

export const KEYS: readonly Key[] = ["up", "down", "select", "back"];

/** What a row's mark variable can be. */
export const MARK = { none: 0, selected: 1, editing: 2, disabled: 3 } as const;

/** A list's item has three texts. This is what each adds to the number of that item. */
export const LIST_TEXT = { name: 0, selected: 1, empty: 2 } as const;

/** So that a position in a menu fits 16 bits. */
export const MOST_ENTRIES = 65_000;
