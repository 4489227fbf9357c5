// A menu's rows are drawn like any others: each picks an item and a mark by a variable. So all that
// the runtime of menus does is to follow keys, and to set those variables.

/** One of the four keys. */
export type Key = "up" | "down" | "select" | "back";

/** What select does on an item of a menu, or a key on a screen. */
export interface Item {
  readonly kind: "action" | "open" | "back" | "edit" | "flip" | "heading";
  /** The number of the screen that it opens, or of the setting that it edits or flips. */
  readonly target: number;
  /** From 1; 0 for none. */
  readonly event: number;
  /** The parts that say whether it shows, and whether it can be used. */
  readonly when?: number;
  readonly enabled?: number;
}

/** Every screen has one, even if it has no items. */
export interface Menu {
  readonly items: readonly Item[];
  /** How many of them show at once. */
  readonly rows: number;
  readonly keys: Readonly<Partial<Record<Key, Item>>>;
  /** The timeout does not leave it. */
  readonly stays: boolean;
  /** Its last item stands for the entries of this list. */
  readonly list?: number;
}

/** A variable that some item edits. */
export interface Setting {
  readonly variable: number;
  readonly least: number;
  readonly most: number;
  /** That of the last part. Each part before it has 60 times the step of the next. */
  readonly step: number;
  /** Of a text: the characters that each cell steps through. */
  readonly alphabet?: string;
  /** If it is edited one part after the other, as a time or a text is. */
  readonly parts?: SettingParts;
}

/** The cursor stands on the last cell of the part that is edited. */
export interface SettingParts {
  readonly count: number;
  /** Its number in `Tables.cursorFields`. */
  readonly field: number;
  readonly lastCell: number;
  /** The cells from one part to the next. */
  readonly pitch: number;
}

/** A list that the firmware gives. Its names go into text variables. */
export interface List {
  readonly name: string;
  readonly selected: number;
  /** For each row of the menu. */
  readonly names: readonly number[];
}

/** How a setting is saved. A choice has one of these for each option, with no bytes. */
export interface SavedForm {
  /** 24 bits, from the names that the project gives it. */
  readonly id: number;
  readonly setting: number;
  /** Of a number: 1 if it may have no value, which is saved as no bytes. */
  readonly option: number;
  readonly bytes: number;
}

/** The numbers of the variables that menus are drawn by. */
export interface MenuVariables {
  /** For each row of a menu: its item from 1, or 0 for none. */
  readonly lines: readonly number[];
  readonly marks: readonly number[];
  /** Each is 1 while there are more items that way. */
  readonly arrows?: { readonly above: number; readonly below: number };
  /** The setting that is edited, from 1, and the phase by which it blinks. */
  readonly blink?: { readonly edited: number; readonly phase: number };
}

export interface InputSettings {
  /** The changes of level from one of the encoder's clicks to the next. */
  readonly detent: number;
  /** The steps of a fast click in an edit. */
  readonly acceleration: number;
  readonly debounceMs: number;
  readonly holdMs: number;
  readonly repeatMs: number;
}

export interface MenuTables {
  /** For each screen. */
  readonly menus: readonly Menu[];
  readonly events: readonly string[];
  readonly settings: readonly Setting[];
  readonly saved: readonly SavedForm[];
  readonly lists: readonly List[];
  readonly variables: MenuVariables;
  /** The most screens on the way back. */
  readonly depth: number;
  /** Some screens open each other in a circle. */
  readonly circles: boolean;
  readonly wraps: boolean;
  /** After so many ticks without a key, `home` is shown. */
  readonly timeout?: { readonly ticks: number; readonly home: number };
  readonly input: InputSettings;
}
