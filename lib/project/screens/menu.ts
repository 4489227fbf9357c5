import type { Named, Place, SourceText } from "../../base/source.ts";
import type { InputSettings, Key } from "../../runtime/menu_tables.ts";

/** What an item or a key does. It has at most one of `open`, `back` and `edit`. */
export interface Action {
  readonly open?: Named;
  readonly back?: boolean;
  readonly edit?: Named;
  readonly event?: Named;
}

export interface MenuItem extends Named, Action {
  /** Of a list, what it shows while it is empty. */
  readonly text: SourceText;
  /** The text field that a list's names go into. */
  readonly list?: Named;
  readonly heading?: boolean;
  readonly when?: Named;
  readonly enabled?: Named;
}

/** What a screen has beside its rows. */
export interface Navigation {
  readonly menu?: { readonly place: Place; readonly items: readonly MenuItem[] };
  readonly keys?: Readonly<Partial<Record<Key, Action>>>;
  /** It is an item's submenu or question. */
  readonly isInner?: boolean;
  readonly isQuestion?: boolean;
  /** The timeout does not leave it. */
  readonly stays?: boolean;
}

type MarkName = "selected" | "editing" | "disabled" | "above" | "below";

/** The section `menus`. */
export interface MenuSettings {
  readonly marks: Readonly<Partial<Record<MarkName, SourceText>>>;
  /** The answers to a question. */
  readonly yes?: SourceText;
  readonly no?: SourceText;
  readonly blink: boolean;
  readonly wrap: boolean;
  readonly hasBackKey: boolean;
  readonly timeout?: number;
  readonly home?: Named;
  readonly input: InputSettings;
}
