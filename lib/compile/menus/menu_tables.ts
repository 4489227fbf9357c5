import type { Report } from "../../base/diagnostic.ts";
import { cached, indices } from "../../base/lists.ts";
import type { Named } from "../../base/source.ts";
import { suggest } from "../../base/suggest.ts";
import { quote } from "../../base/wording.ts";
import { BLINK_PHASE } from "../../fields/common/blink.ts";
import type { Screen } from "../../project/project.ts";
import type { Action, MenuItem } from "../../project/screens/menu.ts";
import type {
  Item,
  List,
  Menu,
  MenuTables,
  MenuVariables,
  Setting,
} from "../../runtime/menu_tables.ts";
import type { ConditionPart } from "../../runtime/parts.ts";
import type { Namespace } from "../layout/namespace.ts";
import { savedForms } from "./saved_forms.ts";
import { settingsOf } from "./settings.ts";
import {
  ABOVE,
  BELOW,
  blinksInEdits,
  EDITED,
  editedNames,
  hasArrows,
  lineName,
  listRowName,
  markName,
  menuRows,
  mostMenuRows,
} from "../layout/menu_variables.ts";
import { warnOfDeadEnds, wayBack } from "./ways.ts";

export interface CompiledMenus {
  readonly tables: MenuTables;
  /** They must be the first of the tables' parts. */
  readonly conditions: readonly ConditionPart[];
}

/** Looks up all that items and keys name. */
export function compileMenus(names: Namespace, report: Report): CompiledMenus {
  return new MenuCompiler(names, report).compile();
}

class MenuCompiler {
  readonly #names: Namespace;
  readonly #report: Report;
  readonly #screens: ReadonlyMap<string, number>;
  readonly #edited: readonly string[];
  readonly #settings: readonly Setting[];
  readonly #events = new Map<string, number>();
  readonly #conditions = new Map<string, number>();
  readonly #parts: ConditionPart[] = [];
  readonly #lists: List[] = [];

  constructor(names: Namespace, report: Report) {
    this.#names = names;
    this.#report = report;
    this.#screens = new Map(names.project.screens.map(({ name }, number) => [name, number]));
    this.#edited = editedNames(names.project);
    this.#settings = settingsOf(names, report);
  }

  compile(): CompiledMenus {
    const { project } = this.#names;
    const { home: homeName, timeout, wrap, input } = project.menus;
    const home = homeName ? this.#screen(homeName) : 0;
    const menus = project.screens.map((screen, number) => this.#menu(screen, number === home));
    warnOfDeadEnds(project, this.#report);
    const tables = {
      menus,
      events: [...this.#events.keys()],
      settings: this.#settings,
      saved: savedForms(this.#settings, this.#names, this.#report),
      lists: this.#lists,
      variables: this.#variables(),
      ...wayBack(menus),
      wraps: wrap,
      timeout: timeout === undefined ? undefined : { ticks: timeout, home },
      input,
    };
    return { tables, conditions: this.#parts };
  }

  #menu(screen: Screen, isHome: boolean): Menu {
    const items = screen.menu?.items ?? [];
    const rows = menuRows(screen, this.#names.project);
    const keys = Object.entries(screen.keys ?? {}).map((
      [key, action],
    ) => [key, this.#item(action)]);
    return {
      items: items.map((item) => this.#item(item)),
      rows,
      keys: Object.fromEntries(keys),
      stays: isHome || screen.stays === true,
      list: items.at(-1)?.list && this.#list(items.at(-1)!, rows),
    };
  }

  #item(item: Action & Partial<MenuItem>): Item {
    const events = this.#events;
    return {
      ...this.#kindAndTarget(item),
      event: item.event ? cached(events, item.event.name, () => events.size + 1) : 0,
      when: item.when && this.#condition(item.when),
      enabled: item.enabled && this.#condition(item.enabled),
    };
  }

  #kindAndTarget({ open, back, edit, heading }: Partial<MenuItem>): Pick<Item, "kind" | "target"> {
    if (open) return { kind: "open", target: this.#screen(open) };
    if (back) return { kind: "back", target: 0 };
    if (!edit) return { kind: heading ? "heading" : "action", target: 0 };
    const { readings } = this.#names;
    const variable = readings.variables[readings.variableOf(edit)];
    const flips = variable?.kind === "option" && variable.options.length === 2;
    return { kind: flips ? "flip" : "edit", target: this.#edited.indexOf(edit.name) };
  }

  #screen({ name, place }: Named): number {
    const number = this.#screens.get(name);
    if (number !== undefined) return number;
    const hint = suggest(name, this.#screens.keys()) ?? 'Add it under "screens".';
    this.#report.error("unknown-name", place, `There is no screen ${quote(name)}`, hint);
    return 0;
  }

  #condition(field: Named): number {
    const reading = this.#names.readings.readingOf(field);
    return cached(
      this.#conditions,
      field.name,
      () => this.#parts.push({ kind: "condition", reading }) - 1,
    );
  }

  /** Lists in several menus are one if their items have one name. */
  #list({ name, list }: MenuItem, rows: number): number {
    const { readings } = this.#names;
    const selected = readings.variableOf(list!);
    const names = indices(rows).map((row) => this.#variable(listRowName(list!.name, row)));
    const known = this.#lists.findIndex((other) => other.name === name);
    if (known < 0) return this.#lists.push({ name, selected, names }) - 1;
    if (this.#lists[known]!.selected !== selected) {
      const fact = `Another list is named ${quote(name)}, and has another field`;
      this.#report.error("name-collision", list!.place, fact, "Rename one of the items.");
    }
    if (rows > this.#lists[known]!.names.length) this.#lists[known] = { name, selected, names };
    return known;
  }

  #variable(name: string): number {
    return this.#names.readings.variableOf({ name, place: this.#names.project.source.at(0) });
  }

  #variables(): MenuVariables {
    const { project } = this.#names;
    const rows = indices(mostMenuRows(project));
    const arrows = { above: this.#variable(ABOVE), below: this.#variable(BELOW) };
    const blink = { edited: this.#variable(EDITED), phase: this.#variable(BLINK_PHASE.name) };
    return {
      lines: rows.map((row) => this.#variable(lineName(row))),
      marks: rows.map((row) => this.#variable(markName(row))),
      arrows: rows.length > 0 && hasArrows(project) ? arrows : undefined,
      blink: blinksInEdits(project) ? blink : undefined,
    };
  }
}
