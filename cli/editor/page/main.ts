import type { OpenProject } from "../api.ts";
import type { EditorView } from "../view.ts";
import { showConflicts } from "./conflicts.ts";
import { byId, element, fill, fillOptions, thumbnail } from "./dom.ts";
import { Draft } from "./draft.ts";
import { fieldControls, moves } from "./field_controls.ts";
import { glyphPad } from "./glyph_pad.ts";
import { showNotice, showResults } from "./results.ts";
import { RowInputs } from "./rows.ts";

const TICK_MS = 400;
const MOST_TICKS = 10_000;
const CONFLICT = 409;

const draft = new Draft();
const values = new Map<string, string>();
const chosen: { screen?: string; glyph?: string } = {};
const language = byId<HTMLSelectElement>("language");
const rom = byId<HTMLSelectElement>("rom");
const look = byId<HTMLSelectElement>("look");
let revision = "";
let view: EditorView | undefined;
let ticks = 0;

const rowsOfScreen = (): readonly string[] => new Map(draft.now.screens).get(chosen.screen!) ?? [];

const showGlyph = glyphPad((rows, gesture) => {
  draft.change({ glyphs: [[chosen.glyph!, rows]] }, gesture);
  update();
});

const rowInputs = new RowInputs((row, text, gesture) => {
  draft.typeRow(chosen.screen!, row, text, gesture);
  update();
});

/** Undefined if it failed, and the page then says why. */
async function call<T>(name: string, body: unknown = {}): Promise<T | undefined> {
  try {
    const response = await fetch(name, { method: "POST", body: JSON.stringify(body) });
    if (response.ok) return await response.json();
    showNotice(await response.text(), response.status === CONFLICT);
  } catch {
    showNotice(
      "lcdsmith has stopped. Your edits are still on this page, but cannot be saved from it.",
    );
  }
}

function showList<T>(
  kind: "screen" | "glyph",
  items: readonly (readonly [string, T])[],
  iconOf: (rows: T) => Node[],
): void {
  if (!items.some(([name]) => name === chosen[kind])) chosen[kind] = items[0]?.[0];
  byId(`no-${kind}`).hidden = items.length > 0;
  const button = ([name, rows]: readonly [string, T]): HTMLElement => {
    const ariaCurrent = String(name === chosen[kind]);
    const onclick = (): void => choose(kind, name);
    return element("button", { ariaCurrent, onclick }, ...iconOf(rows), name);
  };
  fill(byId(`${kind}s`), [items, chosen[kind]], () => items.map(button));
}

function choose(kind: "screen" | "glyph", name: string): void {
  chosen[kind] = name;
  update();
}

function render(): void {
  showList("screen", draft.now.screens, () => []);
  showList("glyph", draft.now.glyphs, (rows) => [thumbnail(rows)]);
  const rows = rowsOfScreen();
  rowInputs.show(
    rows,
    chosen.screen ? Math.max(rows.length, view?.size.rows ?? 0) : 0,
    view?.faultyRows ?? [],
  );
  const glyph = new Map(draft.now.glyphs).get(chosen.glyph!);
  if (glyph) showGlyph(glyph);
  byId("drawing").hidden = !glyph;
  byId("glyph-name").textContent = chosen.glyph ?? "";
  showConflicts(draft, update);
  byId("status").textContent = draft.isDirty ? "Not saved" : "Saved";
  byId<HTMLButtonElement>("save").disabled = !draft.canSave;
  byId<HTMLButtonElement>("undo").disabled = !draft.canUndo;
  byId<HTMLButtonElement>("redo").disabled = !draft.canRedo;
}

async function fetchView(): Promise<void> {
  const focus = {
    screen: chosen.screen,
    language: language.value || undefined,
    rom: rom.value || undefined,
    look: look.value || undefined,
    values: [...values],
    ticks,
  };
  const next = await call<EditorView & { revision: string }>("view", { edits: draft.edits, focus });
  if (!next) return;
  view = next;
  if (next.revision === revision) showNotice("");
  else if (draft.isDirty) {
    showNotice("The file has changed on disk, so these edits cannot be saved yet.", true);
  } else await open();
  showResults(next);
  fillOptions(language, next.languages);
  byId("language-label").hidden = next.languages.length === 0;
  const fields = next.picture?.fields;
  if (fields) {
    fill(
      byId("fields"),
      fields,
      () => fields.flatMap((spec) => fieldControls(spec, values, update)),
    );
  }
  byId("values").hidden = byId("fields").childElementCount === 0;
  render();
}

/** Calls go one at a time, so that no answer is older than a save. */
let queue = Promise.resolve();
let isViewDue = false;

function update(): void {
  render();
  if (isViewDue) return;
  isViewDue = true;
  queue = queue.then(() => {
    isViewDue = false;
    return fetchView();
  });
}

async function open(): Promise<void> {
  const project = await call<OpenProject>("open");
  if (!project) return;
  revision = project.revision;
  draft.load(project);
  document.title = `${project.file} · lcdsmith`;
  byId("file").textContent = project.file;
  fillOptions(rom, project.roms, "the project's");
  fillOptions(look, project.looks, "the module's");
  fill(byId("icons"), project.icons, () => project.icons.map(iconButton));
  update();
}

function iconButton({ name, rows }: OpenProject["icons"][number]): HTMLElement {
  const onclick = (): void => useIcon(name, rows);
  return element("button", { title: name, ariaLabel: name, onclick }, thumbnail(rows));
}

function useIcon(name: string, rows: readonly number[]): void {
  if (byId<HTMLInputElement>("icon-to-row").checked) return rowInputs.insert(`{${name}}`);
  chosen.glyph ??= name;
  draft.change({ glyphs: [[chosen.glyph, rows]] });
  update();
}

function save(): void {
  queue = queue.then(async () => {
    if (!draft.canSave) return;
    const { edits } = draft;
    const saved = await call<{ revision: string }>("save", { edits, revision });
    if (!saved) return;
    revision = saved.revision;
    draft.markSaved(edits);
    update();
  });
}

function undoOrRedo(direction: "undo" | "redo"): void {
  draft[direction]();
  update();
}

for (const [kind, empty] of [["screen", []], ["glyph", Array(8).fill(0)]] as const) {
  byId(`new-${kind}`).onsubmit = (event) => {
    event.preventDefault();
    const input = byId(`new-${kind}`).querySelector("input")!;
    const name = input.value.normalize("NFC");
    if (!draft.now[`${kind}s`].some(([other]) => other === name)) {
      draft.change({ [`${kind}s`]: [[name, empty]] });
    }
    input.value = "";
    choose(kind, name);
  };
}
byId("save").onclick = save;
byId("undo").onclick = () => undoOrRedo("undo");
byId("redo").onclick = () => undoOrRedo("redo");
byId("reload").onclick = () => queue = queue.then(open);
for (const select of [language, rom, look]) select.onchange = update;
globalThis.onfocus = update;
globalThis.onbeforeunload = (event) => draft.isDirty ? event.preventDefault() : undefined;
document.onkeydown = (event) => {
  const key = event.key?.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || !["s", "y", "z"].includes(key)) return;
  event.preventDefault();
  if (key === "s") save();
  else undoOrRedo(key === "y" || event.shiftKey ? "redo" : "undo");
};
setInterval(() => {
  if (document.hidden || !byId("notice").hidden || !view?.picture?.fields.some(moves)) return;
  ticks = (ticks + 1) % MOST_TICKS;
  update();
}, TICK_MS);
queue = open();
