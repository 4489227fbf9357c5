// Random trees of menus, and keys on them. An item's text is a label, and maybe a value at the right.
import { oddGlyphs } from "./display.ts";
import { DISPLAYS, GLYPH_CHARS } from "./random_project.ts";

export const KEYS = ["up", "down", "select", "back"];
const CONDITIONS = ["toggle", "live", "small"];

export const MENU_FIELDS = {
  small: { type: "number", width: 2, min: -3, max: 12, step: 5 },
  large: { type: "number", width: 6, min: 10, max: 999999, step: 400000, initial: 77 },
  middle: { type: "number", width: 4, min: -999, max: 9999, step: 6000 },
  toggle: { type: "choice", width: 3, options: ["Off", "On"], initial: "On" },
  mode: { type: "choice", width: 3, options: ["a", "b", "c"] },
  clock: { type: "time", format: "hh:mm", max: 86340, initial: 82800 },
  name: { type: "text", width: 3, alphabet: "AB ", omit: "\\~", initial: "Bx" },
  live: { type: "number", width: 2, initial: 1 },
  file: { type: "text", width: 6, scroll: true, pause: 1, omit: "\\~" },
};
const EDITABLE = Object.keys(MENU_FIELDS).slice(0, -2);

export const ENTRY_NAMES = [..."012345678"].map((digit, n) =>
  `${digit}abcdefg`.slice(0, 2 + n % 7)
);

export function randomMenus(dice, index) {
  const { int, pick, list, text } = dice;
  const display = DISPLAYS[index % DISPLAYS.length];
  const [columns, rows] = display.size.split("x").map(Number);
  const names = list(1, 5, (n) => `s${n}`);
  // Each project has some of the features, since each has code of its own in C.
  const features = ["when", "heading", "list", "circles", "parts", "edits", "glyphs", "confirm"];
  const has = Object.fromEntries(features.map((feature) => [feature, int(0, 1) === 1]));
  const editable = has.parts ? EDITABLE : EDITABLE.slice(pick([0, 2]), -2);
  const screens = {};
  const opening = (own) => {
    const others = has.circles ? names : names.slice(names.indexOf(own) + 1);
    return others.length > 0 ? { open: pick(others) } : { back: true };
  };
  const item = (own, n) => {
    const action = pick([
      {},
      { back: true },
      opening(own),
      opening(own),
      has.heading ? { heading: true } : { value: "live" },
      has.confirm && rows > 1 ? { confirm: "Sure?" } : {},
      ...has.edits ? list(3, 3, () => pick(editable)).map((edit) => ({ edit, value: edit })) : [],
    ]);
    const when = has.when && int(0, 2) === 0
      ? { [pick(["when", "when", "enabled"])]: pick(CONDITIONS) }
      : {};
    const label = `${n}${text(0, 3, has.glyphs ? `x${GLYPH_CHARS}` : "xyz")}`;
    return { name: `${own}_${n}`, label, ...action, ...when };
  };
  for (const name of names) {
    const items = int(0, 5) > 0 ? list(1, 8, (n) => item(name, n)) : [];
    // One cursor cannot stand on two items.
    for (const name of ["clock", "name"]) {
      for (const again of items.filter(({ edit }) => edit === name).slice(1)) {
        again.edit = again.value = "mode";
      }
    }
    if (has.list && items.length > 0 && int(0, 1)) {
      items.splice(int(0, 2), Infinity, { name: "files", list: "file", label: "none" });
    }
    const keys = int(0, 2) === 0 || items.length === 0
      ? { [pick(KEYS)]: pick([opening(name), { back: true }, { event: "boost" }]) }
      : {};
    screens[name] = { rows: list(0, rows - 1, () => name), items, keys, stays: int(0, 3) === 0 };
  }
  const menus = {
    wrap: pick([true, false]),
    blink: pick([true, false]),
    ...pick([{}, { timeout: 3, home: pick(names) }]),
    ...pick([{}, { marks: { above: "^", below: "v" } }]),
  };
  return { display, columns, rows, screens, menus };
}

export function menusProject({ display, screens, menus }) {
  const itemOf = ({ name, label, value, ...keys }) => {
    const text = value ? `${label}{fill}{${value}}` : label;
    return [name, { [keys.list ? "empty" : "text"]: text, ...keys }];
  };
  const screenOf = ([name, { rows, items, keys, stays }]) => {
    const menu = items.length > 0 ? Object.fromEntries(items.map(itemOf)) : undefined;
    return [name, { rows, menu, keys, timeout: !stays }];
  };
  const written = Object.fromEntries(Object.entries(screens).map(screenOf));
  const project = { display, glyphs: oddGlyphs(4), fields: MENU_FIELDS, screens: written, menus };
  return JSON.stringify(project, null, 1).replace(
    /[①-④]/g,
    (char) => `{g${GLYPH_CHARS.indexOf(char)}}`,
  );
}

export function randomMenuCalls(dice, { screens }, count) {
  const { int, pick, list } = dice;
  const items = Object.values(screens).flatMap(({ items }) => items);
  const edited = items.flatMap(({ edit }) => edit ?? []);
  const press = () => ["press", pick([...KEYS, "select", "select", "down", "down"])];
  const makers = [
    ...list(12, 12, () => press),
    () => ["turn", pick([-9, -2, -1, 0, 1, 2, 5])],
    () => ["tick"],
    () => ["tick"],
    () => ["set", pick(CONDITIONS), int(0, 1)],
    () => ["set", pick(["small", "middle", "large"]), int(-9, 99)],
    () => ["get", pick([...edited, "live", "mode"])],
    () => ["currentScreen"],
    () => ["flushSome", int(1, 30)],
    () => int(0, 3) ? press() : ["show", pick(Object.keys(screens))],
    () =>
      items.some(({ list }) => list)
        ? pick([["setList", "files", pick([0, 1, 3, 9])], ["picked"]])
        : press(),
  ];
  const runs = list(2 * count, 2 * count, () => [...list(1, 3, () => pick(makers)()), ["flush"]]);
  // The model does not know when a partial flush takes up a new frame, so a whole one follows it.
  const calls = runs.flat().flatMap((call) => call[0] === "flushSome" ? [call, ["flush"]] : [call]);
  return [["begin"], ["show", "s0"], ...calls];
}
