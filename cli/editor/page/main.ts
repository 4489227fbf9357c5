import type { NamedGlyph } from "../../../lib/glyph/icons.ts";
import type { OpenProject, Operated } from "../api.ts";
import type { Operation } from "../operations.ts";
import type { NameKind } from "../rename.ts";
import type { EditorView } from "../view.ts";
import { showConflicts } from "./conflicts.ts";
import { call, inTurn, tell } from "./connection.ts";
import { byId, fillOptions } from "./dom.ts";
import { Draft } from "./draft.ts";
import { glyphPad } from "./glyph_pad.ts";
import { showIcons } from "./icon_picker.ts";
import { LiveView } from "./live_view.ts";
import { isSame } from "./merge.ts";
import { askNewName, onName, type Owner, showList } from "./names.ts";
import { describeRemoval } from "./removal.ts";
import { showProblems } from "./results.ts";
import { TextBoxes } from "./text_boxes.ts";

const LISTED = ["screen", "glyph", "message", "field"] as const;
type Listed = typeof LISTED[number];

const draft = new Draft();
const live = new LiveView(refresh);
const boxes = new TextBoxes(draft, {
  onChange: update,
  operate,
  rename: (item) => rename("item", item),
});
const rom = byId<HTMLSelectElement>("rom");
const look = byId<HTMLSelectElement>("look");
/** What the user has picked. The screen is the live view's. */
const picked: Partial<Record<Listed, string>> = {};
let icons: readonly NamedGlyph[] = [];
let revision = "";
let view: EditorView | undefined;
let isViewDue = false;

const showGlyph = glyphPad((rows, gesture) => {
  picked.glyph = chosen("glyph");
  draft.change({ glyphs: [[picked.glyph!, rows]] }, gesture);
  update();
});

function namesOf(kind: Listed): string[] {
  if (kind !== "field") return draft.now[`${kind}s`].map(([name]) => name);
  return view?.names.filter((known) => known.kind === kind).map(({ name }) => name) ?? [];
}

/** Until the user picks a glyph, it is one that the screen shows. */
function chosen(kind: Listed): string | undefined {
  const wanted = kind === "screen" ? [live.screen] : [picked[kind]];
  if (kind === "glyph") wanted.push(...live.picture?.glyphs ?? [], namesOf(kind)[0]);
  return wanted.find((name) => namesOf(kind).includes(name!));
}

function choose(kind: Listed, name: string): void {
  picked[kind] = name;
  if (kind === "screen") {
    delete picked.glyph;
    live.take({ kind: "show", screen: name });
  }
  update();
}

/** Rows name glyphs, messages and fields alike, so those cannot share a name. */
function ownerAmong(kind: NameKind): Owner {
  return (name) => {
    if (kind === "item") {
      return namesOfItems().includes(`${live.screen} ${name}`) ? "an item" : undefined;
    }
    if (kind === "screen") return namesOf(kind).includes(name) ? "a screen" : undefined;
    const other = boxes.offers.names.find((known) => known.name === name && known.kind !== "icon");
    return other && (name === "fill" ? "the built-in filler" : `a ${other.kind}`);
  };
}

function namesOfItems(): string[] {
  return draft.now.items.map(([name]) => name);
}

function render(): void {
  for (const kind of LISTED) {
    const entries = kind === "glyph"
      ? draft.now.glyphs
      : namesOf(kind).map((name) => [name] as const);
    showList(kind, entries, chosen(kind), (name) => choose(kind, name));
  }
  const own = [...view?.names ?? [], { name: "fill", kind: "spare cells" }];
  const free = icons.filter((icon) => !own.some(({ name }) => name === icon.name));
  boxes.offers.names = [...own, ...free.map(({ name }) => ({ name, kind: "icon" }))];
  boxes.showScreen(chosen("screen"), view);
  boxes.showMessage(chosen("message"), view?.languages ?? []);
  byId("no-screen").hidden = namesOf("screen").length > 0;
  byId("new-item").hidden = chosen("screen") === undefined;
  renderGlyph(chosen("glyph"));
  showConflicts(draft, update);
  byId("status").textContent = draft.isDirty ? "Not saved" : "Saved";
  byId<HTMLButtonElement>("save").disabled = !draft.canSave;
  byId<HTMLButtonElement>("undo").disabled = !draft.canUndo;
  byId<HTMLButtonElement>("redo").disabled = !draft.canRedo;
}

function renderGlyph(name: string | undefined): void {
  const rows = new Map(draft.now.glyphs).get(name!);
  if (rows) showGlyph(rows);
  byId("drawing").hidden = !rows;
  byId("no-glyph").hidden = rows !== undefined;
  byId("glyph-name").textContent = name ?? "";
  byId("glyph-absent").hidden = !rows || (live.picture?.glyphs.includes(name!) ?? true);
}

function changes(): Pick<Draft, "operations" | "edits"> {
  return { operations: draft.operations, edits: draft.edits };
}

async function fetchView(): Promise<void> {
  isViewDue = false;
  const focus = { ...live.focus, rom: rom.value || undefined, look: look.value || undefined };
  const next = await call<EditorView & { revision: string }>("view", { ...changes(), focus });
  if (!next) return;
  view = next;
  if (next.revision !== revision && !draft.isDirty) await open();
  if (next.revision !== revision && draft.isDirty) {
    tell("The file has changed on disk, so these edits cannot be saved yet.", true);
  }
  live.show(next, focus);
  showProblems(next.diagnostics);
  render();
}

function refresh(): void {
  if (!isViewDue) inTurn(fetchView);
  isViewDue = true;
}

/** After something that the user has done. */
function update(): void {
  if (byId("reload").hidden) tell("");
  render();
  refresh();
}

async function open(): Promise<void> {
  const project = await call<OpenProject>("open", { operations: draft.operations });
  if (!project) return;
  ({ revision, icons } = project);
  draft.load(project);
  document.title = `${project.file} · lcdsmith`;
  byId("file").textContent = project.file;
  fillOptions(rom, project.roms, "the project's");
  fillOptions(look, project.looks, "the module's");
  showIcons(icons, useIcon);
  tell("");
  update();
}

function insert(text: string): void {
  if (!boxes.insert(text)) tell("Click in a row first, where it should go.");
}

function useIcon({ name, rows }: NamedGlyph): void {
  if (byId<HTMLInputElement>("icon-to-row").checked) return insert(`{${name}}`);
  picked.glyph = chosen("glyph") ?? name;
  draft.change({ glyphs: [[picked.glyph, rows]] });
  update();
}

function operate(next: Operation, after?: () => void): void {
  inTurn(async () => {
    if (draft.conflicts.length > 0) return tell("Choose a version of each conflict first.");
    const sent = changes();
    const result = await call<Operated>("operate", { ...sent, next, revision });
    if (!result) return render();
    // What was typed meanwhile is not in the answer.
    if (!isSame(sent, changes())) return operate(next, after);
    const before = draft.now;
    draft.operate(next, result);
    after?.();
    update();
    if (next.kind === "remove") tell(describeRemoval(before, draft.now, next));
  });
}

function rename(what: NameKind, name: string): void {
  askNewName(what, name.split(" ").at(-1)!, ownerAmong(what), (to) => {
    operate({ kind: "rename", what, name, to }, () => what !== "item" && choose(what, to));
  });
}

function save(): void {
  inTurn(async () => {
    if (!draft.canSave) return;
    const { edits, operations } = changes();
    const saved = await call<{ revision: string }>("save", { edits, operations, revision });
    if (!saved) return;
    revision = saved.revision;
    draft.markSaved(edits, operations);
    update();
  });
}

function undoOrRedo(direction: "undo" | "redo"): void {
  draft[direction]();
  update();
}

for (const kind of LISTED) {
  byId(`rename-${kind}`).onclick = () => rename(kind, chosen(kind)!);
  byId(`delete-${kind}`).onclick = () =>
    operate({ kind: "remove", what: kind, name: chosen(kind)! });
}
for (
  const [kind, empty] of [["screen", []], ["glyph", Array(8).fill(0)], ["message", [""]]] as const
) {
  onName(byId(`new-${kind}`), ownerAmong(kind), (name) => {
    draft.change({ [`${kind}s`]: [[name, empty]] });
    choose(kind, name);
  });
}
onName(
  byId("new-item"),
  ownerAmong("item"),
  (item) => operate({ kind: "addItem", screen: live.screen!, item }),
);
byId("use-glyph").onclick = () =>
  insert(/^\w+$/.test(chosen("glyph")!) ? `{${chosen("glyph")}}` : chosen("glyph")!);
byId("save").onclick = save;
byId("undo").onclick = () => undoOrRedo("undo");
byId("redo").onclick = () => undoOrRedo("redo");
byId("reload").onclick = () => inTurn(open);
for (const select of [rom, look]) select.onchange = update;
globalThis.onfocus = refresh;
globalThis.onbeforeunload = (event) => draft.isDirty ? event.preventDefault() : undefined;
document.onkeydown = (event) => {
  const key = event.key?.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || !["s", "y", "z"].includes(key)) return;
  event.preventDefault();
  if (key === "s") save();
  else undoOrRedo(key === "y" || event.shiftKey ? "redo" : "undo");
};
inTurn(open);
