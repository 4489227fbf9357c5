// What a project of random_menus.ts should do, by the manual's rules and with none of the compiler.
import { dotsOf } from "./plain_drawing.ts";
import { ENTRY_NAMES, MENU_FIELDS } from "./random_menus.ts";

const clamp = (value, least, most) => Math.max(least, Math.min(most, value));

function valueText(name, value) {
  const { type, width, options } = MENU_FIELDS[name];
  if (type === "time") return new Date(value * 1000).toISOString().slice(11, 16);
  return type === "number"
    ? String(value).padStart(width)
    : (options?.[value] ?? value).padEnd(width);
}

/** Follows calls, and gives what each returns. `at` and `top` count hidden items too. */
export class PlainMenus {
  values = {
    small: 0,
    large: 77,
    middle: 0,
    toggle: 1,
    mode: 0,
    clock: 82800,
    name: "Bx ",
    live: 1,
  };
  entries = 0;
  picked = 0;
  phase = 0;

  constructor(model) {
    this.model = model;
    this.screens = { ...model.screens };
    for (const { items, stays } of Object.values(model.screens)) {
      for (const { name, confirm } of items.filter(({ confirm }) => confirm)) {
        const answers = [{ label: "No", back: true }, { label: "Yes", back: true, event: name }];
        this.screens[name] = { rows: [confirm], items: answers, keys: {}, stays };
      }
    }
  }

  get screen() {
    return this.screens[this.here.name];
  }

  follow([call, name, value]) {
    const { timeout, home } = this.model.menus;
    if (call === "show") this.#show(name);
    if (call === "set") this.values[name] = value;
    if (call === "flush" || call === "flushSome") this.#settle(true);
    if (call === "setList") {
      this.entries = value;
      this.marquee = undefined;
      if (this.screen.items.at(-1)?.list && !this.edit) Object.assign(this.here, { at: 0, top: 0 });
    }
    if (call === "tick") {
      this.phase ^= 1;
      if (this.marquee) this.marquee.ticks++;
      const leaves = timeout && !this.screen.stays && this.here.name !== home;
      if (leaves && ++this.idle >= timeout) this.#show(home);
    }
    if (call === "press") return this.#press(name) ?? null;
    if (call === "turn") return this.#turn(name) ?? null;
    if (call === "currentScreen") return this.here.name;
    if (call === "picked") return this.picked;
    if (call !== "get") return;
    const held = this.values[name];
    return MENU_FIELDS[name].options?.[held].toLowerCase() ?? held.trimEnd?.() ?? held;
  }

  dots() {
    const { columns, rows, menus } = this.model;
    const shown = this.#shown();
    const first = shown.findIndex(({ at }) => at >= this.here.top);
    const window = first < 0 ? [] : shown.slice(first, first + this.#rows);
    const lines = Array.from({ length: this.#rows }, (_, row) => {
      const hasBelow = row === this.#rows - 1 && first + window.length < shown.length;
      const arrow = hasBelow ? "v" : row === 0 && first > 0 ? "^" : " ";
      const width = columns - (menus.marks ? 2 : 1);
      return (window[row] ? this.#line(window[row], width) : " ".repeat(width + 1)) +
        (menus.marks ? arrow : "");
    });
    const all = [...this.screen.rows, ...lines, ...Array(rows).fill("")].slice(0, rows);
    const dots = all.map((line) => [...line.padEnd(columns)].map(dotsOf));
    if (!["clock", "name"].includes(this.edit?.name)) return dots;
    const line = dots[this.screen.rows.length + window.findIndex(({ at }) => at === this.here.at)];
    const x = columns - (menus.marks ? 2 : 1) -
      this.edit.left * (this.edit.name === "clock" ? 3 : 1);
    line[x] = line[x].with(7, 0x1f);
    return dots;
  }

  get #rows() {
    return this.screen.items.length > 0 ? this.model.rows - this.screen.rows.length : 0;
  }

  #line(item, width) {
    const isSelected = item.at === this.here.at && !item.heading;
    const mark = !isSelected ? " " : this.edit ? "*" : this.#holds(item.enabled) ? ">" : "-";
    if (item.entry !== undefined) return mark + this.#name(item, isSelected).padEnd(width);
    const isEdited = item.edit && item.edit === this.edit?.name;
    const isHidden = isEdited && this.model.menus.blink && this.phase === 1;
    const held = isEdited ? this.edit.value : this.values[item.value];
    const value = item.value && !isHidden ? valueText(item.value, held) : "";
    return mark + item.label.padEnd(width - value.length) + value;
  }

  #name({ entry }, isSelected) {
    const name = ENTRY_NAMES[entry];
    if (!isSelected || name.length <= 6) return name.slice(0, 6);
    const start = Math.max(0, this.marquee.ticks % (name.length + 4) - 1);
    return `${name}   ${name}`.slice(start, start + 6);
  }

  #holds(field) {
    return !field || this.values[field] !== 0;
  }

  #all() {
    const entriesOf = (item) =>
      this.entries > 0
        ? Array.from({ length: this.entries }, (_, entry) => ({ ...item, entry }))
        : { ...item, heading: true };
    return this.screen.items.flatMap((item) => item.list ? entriesOf(item) : item).map((
      item,
      at,
    ) => ({ ...item, at }));
  }

  #shown() {
    return this.#all().filter(({ when }) => this.#holds(when));
  }

  #selectable() {
    return this.#shown().filter(({ heading }) => !heading);
  }

  #show(name) {
    this.wayBack = [];
    this.edit = undefined;
    this.idle = 0;
    this.#enter(name);
  }

  #enter(name) {
    this.here = { name, at: 0, top: 0 };
    this.marquee = undefined;
  }

  /** Returns the selected item. */
  #settle(readsNames) {
    const { here } = this;
    if (this.#rows === 0) return;
    const [shown, selectable] = [this.#shown(), this.#selectable()];
    const old = Math.min(here.at, this.#all().length - 1);
    const item = selectable.find(({ at }) => at >= old) ?? selectable.at(-1);
    here.at = item?.at ?? old;
    if (item?.at !== old || !this.#holds(item.enabled)) this.edit = undefined;

    const above = shown.filter(({ at }) => at < here.at);
    const heading = (selectable.findLast(({ at }) => at < here.at)?.at ?? -1) + 1;
    const kept = above.filter(({ at }) => at >= Math.min(here.top, heading)).length;
    const toFill = this.#rows - (shown.length - above.length);
    const count = Math.min(this.#rows - 1, above.length, Math.max(kept, toFill));
    here.top = above[above.length - count]?.at ?? here.at;
    const key = JSON.stringify(here);
    const hasList = this.screen.items.at(-1).list;
    if (readsNames && hasList && this.marquee?.key !== key) this.marquee = { key, ticks: 0 };
    return item;
  }

  #turn(steps) {
    const { name } = this.here;
    for (let left = Math.abs(steps); left > 0 && this.here.name === name; left--) {
      this.#settle();
      const event = this.#press(steps > 0 === Boolean(this.edit) ? "up" : "down");
      if (event) return event;
    }
  }

  #press(key) {
    const item = this.#settle();
    this.idle = 0;
    if (this.edit) return this.#pressInEdit(key) ? item.name : undefined;
    if (this.screen.keys[key]) return this.#act(this.screen.keys[key]);
    if (key === "back") return this.#act({ back: true });
    if (key === "select") return item && this.#holds(item.enabled) ? this.#act(item) : undefined;
    const others = key === "down" ? this.#selectable() : this.#selectable().reverse();
    const next = others[others.findIndex(({ at }) => at === item.at) + 1];
    this.here.at = (next ?? (this.model.menus.wrap ? others[0] : item))?.at ?? this.here.at;
  }

  #act({ name, open, confirm, back, edit, event, entry }) {
    if (entry !== undefined) {
      this.picked = entry;
      this.#settle(true);
    }
    if (back) this.here = this.wayBack.pop() ?? this.here;
    else if (open || confirm) {
      this.wayBack = [...this.wayBack.filter(({ name }) => name !== this.here.name), this.here];
      this.#enter(open ?? name);
    } else if (edit && edit !== "toggle") this.#startEdit(edit);
    else {
      if (edit) this.values.toggle ^= 1;
      return event ?? name;
    }
    return event;
  }

  #startEdit(name) {
    const { min = 0, max = 2 } = MENU_FIELDS[name];
    const value = name === "name" ? this.values.name : clamp(this.values[name], min, max);
    this.edit = { name, value, left: { clock: 1, name: 2 }[name] ?? 0 };
    this.phase = 0;
  }

  #pressInEdit(key) {
    const { edit } = this;
    const { min = 0, max = 2, step = 1, alphabet } = MENU_FIELDS[edit.name];
    const way = { up: 1, down: -1 }[key];
    this.phase = 0;
    if (way && alphabet) {
      const at = alphabet.indexOf(edit.value[2 - edit.left]);
      edit.value = [...edit.value].with(2 - edit.left, alphabet[at < 0 ? 0 : (at + way + 3) % 3])
        .join("");
    } else if (way) {
      edit.value = clamp(
        edit.value + way * (edit.name === "clock" ? [60, 3600][edit.left] : step),
        min,
        max,
      );
    } else if (key === "back" || edit.left-- === 0) {
      this.edit = undefined;
      if (key === "select") this.values[edit.name] = edit.value;
      return key === "select";
    }
  }
}
