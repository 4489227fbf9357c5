import * as v from "valibot";
import { described, flag, wholeNumber } from "../../yaml/settings.ts";

const DETENT_HINT = "Write 1, 2 or 4.";

export const MENU_SETTINGS = {
  blink: flag("The value that is edited blinks, by ui_tick()."),
  wrap: flag("Up and down go round at the ends of a menu."),
  back_key: flag(
    "Write false if the product has none. Each menu then needs an item that leaves it.",
  ),
  timeout: wholeNumber(1, 65_535, "The ticks without a key after which the home screen shows."),
  detent: described(
    v.pipe(v.number(DETENT_HINT), v.values([1, 2, 4], DETENT_HINT)),
    "The changes of level in one click of the encoder. The default is 4.",
  ),
  acceleration: wholeNumber(1, 100, "The steps of a fast click in an edit. The default is 1."),
  debounce_ms: wholeNumber(0, 1000, "How long the buttons must be still. The default is 20."),
  hold_ms: wholeNumber(
    1,
    10_000,
    "How long up or down is held before it repeats. The default is 400.",
  ),
  repeat_ms: wholeNumber(0, 10_000, "The time between repeats, or 0 for none. The default is 100."),
};

export const MENU_TEXTS = {
  home: "The screen that the timeout leads to. The default is the first.",
  yes: "The answer that confirms a question.",
  no: "The answer that does not.",
};

export const MARKS = {
  selected: 'Before the selected item. The default is ">".',
  editing: 'Before the item that is edited. The default is "*".',
  disabled: 'Before a selected item that cannot be used. The default is "-".',
  above: "At the end of the first row, while there are more items above.",
  below: "At the end of the last row, while there are more items below.",
};

export const SCREEN_KEYS = {
  rows: "The rows at the top.",
  menu: "Items by name. They take the rows that are left.",
  keys: "What up, down, select and back do on this screen.",
  timeout: "Write false to keep the timeout from leaving this screen.",
};

export const ACTION_KEYS = {
  open: "The screen that it opens.",
  back: "It returns to the screen that opened this one.",
  event: "The name of its event.",
};

export const ITEM_KEYS = {
  text: "Its row, after the mark.",
  ...ACTION_KEYS,
  edit: "The field that it edits.",
  menu: "A submenu, which is a screen with the item's name.",
  rows: "The rows at the top of its submenu.",
  confirm: "The rows of a question. The event comes only if the answer is yes.",
  list: "The text field that shows the names of a list which the firmware gives.",
  empty: "What that list shows while it has no entries.",
  heading: "It cannot be selected.",
  when: "It is hidden while this field is 0.",
  enabled: "It shows, but does nothing, while this field is 0.",
};
