// The tables of menus, as the named tuples of templates/python/menus/tables.py.
import type { Item, Menu, MenuTables, Setting } from "../../runtime/menu_tables.ts";
import { saveSize } from "../../runtime/menus/saving.ts";
import { namedTuple, stringOf, truthOf, tupleOf } from "./literal.ts";

export function menuFiles({ settings }: MenuTables): string[] {
  return ["window", ...settings.length > 0 ? ["edit", "saving"] : [], "input", "panel"];
}

export function menuConstants(tables: MenuTables): string[] {
  const { variables: { lines, marks, arrows, blink }, timeout, input, lists } = tables;
  const optional = {
    _MORE_ABOVE: arrows?.above,
    _MORE_BELOW: arrows?.below,
    _EDITED: blink?.edited,
    _BLINK_PHASE: blink?.phase,
    _TIMEOUT_TICKS: timeout?.ticks,
    _HOME: timeout?.home,
  };
  const ofLists = [
    ...namedTuple("_LIST_NAMES", lists.map(({ name }) => stringOf(name))),
    ...namedTuple("_LISTS", lists.map(({ selected, names }) => `(${selected}, ${tupleOf(names)})`)),
  ];
  return [
    ...namedTuple("_MENUS", tables.menus.map((menu) => menuOf(menu, tables.events)), "_Menu"),
    ...tables.settings.length > 0 ? settingConstants(tables) : [],
    "# The variables by which each row of a menu picks its item and its mark.",
    ...namedTuple("_LINES", lines, "int"),
    ...namedTuple("_MARKS", marks, "int"),
    ...Object.entries(optional).flatMap(([name, value]) =>
      value === undefined ? [] : [`${name} = const(${value})`]
    ),
    ...lists.length > 0 ? ofLists : [],
    `_WRAPS = ${truthOf(tables.wraps)}`,
    `_DETENT = const(${input.detent})`,
    `_ACCELERATION = const(${input.acceleration})`,
    `_DEBOUNCE_MS = const(${input.debounceMs})`,
    `_HOLD_MS = const(${input.holdMs})`,
    `_REPEAT_MS = const(${input.repeatMs})`,
  ];
}

function menuOf({ items, rows, keys, stays, list }: Menu, events: readonly string[]): string {
  const itemOf = ({ kind, target, event, when, enabled }: Item): string => {
    const conditions = [when, enabled].map((part) =>
      part === undefined ? "None" : `_PARTS[${part}]`
    );
    const name = event > 0 ? stringOf(events[event - 1]!) : "None";
    return `_Item("${kind}", ${target}, ${name}, ${conditions.join(", ")})`;
  };
  const block = (open: string, lines: readonly string[], close: string): string =>
    lines.length === 0
      ? open + close
      : [open, ...lines.map((line) => `            ${line},`), `        ${close}`].join("\n");
  const bound = Object.entries(keys).map(([key, item]) => `"${key}": ${itemOf(item)}`);
  return [
    "_Menu(",
    `        items=${block("(", items.map(itemOf), ")")},`,
    `        keys=${block("{", bound, "}")},`,
    `        rows=${rows}, stays=${truthOf(stays)}, list=${list ?? "None"},`,
    "    )",
  ].join("\n");
}

function settingConstants(tables: MenuTables): string[] {
  const forms = tables.saved.map(({ id, setting, option, bytes }) =>
    `_Form(0x${id.toString(16).toUpperCase()}, ${setting}, ${option}, ${bytes})`
  );
  return [
    ...namedTuple("_SETTINGS", tables.settings.map(settingOf), "_Setting"),
    ...namedTuple("_FORMS", forms, "_Form"),
    `SAVE_BYTES = ${saveSize(tables)}`,
  ];
}

function settingOf({ variable, least, most, step, alphabet, parts }: Setting): string {
  const inParts = parts
    ? `_Parts(${parts.count}, ${parts.field}, ${parts.lastCell}, ${parts.pitch})`
    : "None";
  return `_Setting(${variable}, ${least}, ${most}, ${step}, ${
    stringOf(alphabet ?? "")
  }, ${inParts})`;
}
