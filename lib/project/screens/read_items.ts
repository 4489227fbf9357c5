// Reads a menu's items and a screen's keys. A submenu or a question becomes a screen of its own.
import type { Report } from "../../base/diagnostic.ts";
import { enforceLimit } from "../../base/enforce_limits.ts";
import { checkIdentifier } from "../../base/identifiers.ts";
import { LIMITS } from "../../base/limits.ts";
import { fixedText, type Named, type SourceText } from "../../base/source.ts";
import { listOf, quote } from "../../base/wording.ts";
import { KEYS } from "../../runtime/menus/codes.ts";
import { type Entry, isMissingValue, type Node } from "../../yaml/nodes.ts";
import { flag, readSetting } from "../../yaml/settings.ts";
import { entriesOf, isEmpty, knownEntries, named, readName, shownText } from "../../yaml/values.ts";
import type { Action, MenuItem, MenuSettings, Navigation } from "./menu.ts";
import { readRows } from "./read_rows.ts";
import { ACTION_KEYS, ITEM_KEYS } from "./schema.ts";

type InnerScreen = Named & Navigation & { readonly rows: readonly SourceText[] };

const EXCLUSIVE = ["open", "back", "edit", "menu", "confirm", "heading"];
/** Each of these keys means nothing without the other. */
const NEEDS = { rows: "menu", empty: "list" };
const FLAG_WORD = /^(true|false|yes|no|on|off)$/i;

export class ItemReader {
  /** The screens that items have brought with them, in the order of the file. */
  readonly screens: InnerScreen[] = [];
  readonly #settings: MenuSettings;
  readonly #report: Report;

  constructor(settings: MenuSettings, report: Report) {
    this.#settings = settings;
    this.#report = report;
  }

  menu(node: Node, { name }: Named): Navigation["menu"] {
    const what = `the menu of ${quote(name)}`;
    const { place } = node;
    if (node.kind === "list") {
      const hint = 'Give each item a name, which is its event: "start: Start drying".';
      return this.#report.error(
        "wrong-type",
        place,
        `Expected "name: text" lines in ${what}`,
        hint,
      );
    }
    const entries = entriesOf(node, what, this.#report);
    enforceLimit(entries.length, LIMITS.menuItems, "items in this menu", place, this.#report);
    if (isEmpty(node) || node.kind === "map" && entries.length === 0) {
      this.#report.error(
        "bad-value",
        place,
        `There is no item in ${what}`,
        'Add one: "start: Start".',
      );
    }
    const items = entries.map((entry) => this.#item(entry));
    const early = items.slice(0, -1).find(({ list }) => list);
    if (early) {
      this.#report.error("bad-value", early.place, "A list must be the last item of its menu");
    }
    return items.length > 0 ? { place, items } : undefined;
  }

  keys(node: Node): Navigation["keys"] {
    const nodes = knownEntries(node, KEYS, '"keys"', this.#report);
    return Object.fromEntries(
      [...nodes].map(([key, action]) => [key, this.#keyAction(key, action)]),
    );
  }

  flag(node: Node | undefined, key: string): boolean | undefined {
    return node && readSetting(node, flag(""), key, this.#report);
  }

  /** A bare name is an event's. */
  #keyAction(key: string, node: Node): Action {
    if (node.kind !== "map") return { event: this.#event(node) };
    const nodes = knownEntries(node, Object.keys(ACTION_KEYS), `key ${quote(key)}`, this.#report);
    this.#checkKeys(nodes, "A key");
    return this.#action(nodes);
  }

  #event(node: Node | undefined): Named | undefined {
    const event = readName(node, "event", this.#report);
    if (event) checkIdentifier(event, "menu_event", this.#report);
    return event;
  }

  #action(nodes: ReadonlyMap<string, Node>): Action {
    return {
      open: readName(nodes.get("open"), "screen", this.#report),
      back: this.flag(nodes.get("back"), "back"),
      edit: readName(nodes.get("edit"), "field", this.#report),
      event: this.#event(nodes.get("event")),
    };
  }

  #item({ key, value }: Entry): MenuItem {
    const own = named(key);
    checkIdentifier(own, "menu_item", this.#report);
    // Braces with no colon in them are a text that lacks its quotes.
    const isText = value.kind !== "map" ||
      value.entries.every((entry) => isMissingValue(entry.value));
    if (isText) return { ...own, text: this.#text(value, own), event: own };

    const nodes = knownEntries(
      value,
      Object.keys(ITEM_KEYS),
      `item ${quote(own.name)}`,
      this.#report,
    );
    this.#checkKeys(nodes, "An item");
    const item = {
      ...own,
      ...this.#action(nodes),
      text: this.#itemText(nodes, own),
      list: readName(nodes.get("list"), "field", this.#report),
      heading: this.flag(nodes.get("heading"), "heading"),
      when: readName(nodes.get("when"), "field", this.#report),
      enabled: readName(nodes.get("enabled"), "field", this.#report),
    };
    const [submenu, question] = [nodes.get("menu"), nodes.get("confirm")];
    if (question) {
      this.#addQuestion(question, item);
      return { ...item, open: own, event: undefined };
    }
    if (submenu) this.#addSubmenu(submenu, nodes.get("rows"), own);
    const open = submenu ? own : item.open;
    const isQuiet = item.heading || !item.list && (open || item.back);
    return { ...item, open, event: item.event ?? (isQuiet ? undefined : own) };
  }

  #itemText(nodes: ReadonlyMap<string, Node>, own: Named): SourceText {
    if (nodes.has("list")) return this.#text(nodes.get("empty"), own);
    if (!nodes.has("text")) {
      this.#report.error("missing-key", own.place, `There is no "text" in item ${quote(own.name)}`);
    }
    return this.#text(nodes.get("text"), own);
  }

  #text(node: Node | undefined, { place }: Named): SourceText {
    return (node && shownText(node, this.#report)) ?? fixedText("", place);
  }

  #checkKeys(nodes: ReadonlyMap<string, Node>, what: string): void {
    const refuse = (key: string, fact: string): void =>
      this.#report.error("bad-value", nodes.get(key)!.place, fact);
    const given = EXCLUSIVE.filter((key) => nodes.has(key));
    if (given[1]) refuse(given[1], `${what} can have only one of ${listOf(given.map(quote))}`);
    for (const [key, needed] of Object.entries(NEEDS)) {
      if (nodes.has(key) && !nodes.has(needed)) refuse(key, `${quote(key)} needs ${quote(needed)}`);
    }
    for (const key of nodes.has("list") ? ["text", "edit", "heading", "when"] : []) {
      if (nodes.has(key)) refuse(key, `${quote(key)} does not go with "list"`);
    }
  }

  #addSubmenu(node: Node, rows: Node | undefined, own: Named): void {
    const before = this.screens.length;
    const screen = { ...own, rows: readRows(rows, this.#report), menu: this.menu(node, own) };
    this.screens.splice(before, 0, screen);
  }

  /** No comes first, so that a second select does no harm. Yes works only while the item would. */
  #addQuestion(node: Node, item: MenuItem): void {
    const own = { name: item.name, place: item.place };
    const { event = own, when, enabled } = item;
    const { place } = node;
    if (node.kind === "text" && node.style === "plain" && FLAG_WORD.test(node.value)) {
      const hint = 'Write the question: confirm: "Are you sure?"';
      this.#report.error("bad-value", place, '"confirm" takes the rows of a question', hint);
    }
    const { yes = fixedText("Yes", place), no = fixedText("No", place) } = this.#settings;
    const items = [
      { name: "no", place, text: no, back: true },
      { name: "yes", place, text: yes, back: true, event, when, enabled },
    ];
    const rows = readRows(node, this.#report);
    this.screens.push({ ...own, rows, menu: { place, items }, isQuestion: true });
  }
}
