/// <reference lib="dom" />
import { byId, element, fillOptions } from "../cli/editor/page/dom.ts";
import { LiveView } from "../cli/editor/page/live_view.ts";
import { showNotice, showProblems } from "../cli/editor/page/results.ts";
import type { EditorView } from "../cli/editor/view.ts";
import { ask } from "./compiler.ts";
import type { Schema } from "./completion.ts";
import { GlyphTools } from "./glyph_tools.ts";
import { fragmentOf } from "./link.ts";
import { type Example, Projects } from "./projects.ts";
import { TextEditor } from "./text_editor.ts";
import type { OutputName } from "./worker.ts";

/** What `deno task playground` puts into the page. */
export interface PageData {
  readonly examples: readonly Example[];
  readonly schema: Schema;
  readonly icons: readonly string[];
}

const OUTPUTS: readonly OutputName[] = ["ui.h", "ui.py", "ui.ts", "ui.json"];
const UNREADABLE: Omit<EditorView, "diagnostics"> = {
  languages: [],
  screens: [],
  names: [],
  size: { columns: 0, rows: 0 },
  faulty: [],
  overflows: [],
  actions: [],
};

const data: PageData = JSON.parse(byId("data").textContent!);
const screens = byId<HTMLSelectElement>("screen");
let isRunning = false;
let isDue = false;
/** The text whose errors are marked. */
let marked: string | undefined;

const live = new LiveView(refresh);
const editor = new TextEditor(byId("text"), data.schema, () => {
  showNotice("");
  byId("link").hidden = true;
  projects.save(editor.text);
  refresh();
});
const glyphs = new GlyphTools(editor);
const projects = new Projects(data.examples, ({ text, values = {} }) => {
  editor.load(text);
  live.restart(Object.entries(values).map(([field, value]) => ({ kind: "set", field, value })));
  byId("display").hidden = byId("link").hidden = true;
  marked = undefined;
  refresh();
});

/** While the compiler is at work, only the latest text waits for it. */
async function refresh(): Promise<void> {
  isDue = true;
  if (isRunning) return;
  isRunning = true;
  while (isDue) {
    isDue = false;
    await fetchView();
  }
  isRunning = false;
}

async function fetchView(): Promise<void> {
  const [text, focus] = [editor.text, live.focus];
  const answer = await ask("view", { text, focus });
  if ("failure" in answer) return showNotice(answer.failure);
  if (text !== editor.text) return;
  const view = "result" in answer ? answer.result : { ...UNREADABLE, ...answer };
  live.show(view, focus);
  if (view.screens.length > 0) fillOptions(screens, view.screens);
  screens.value = live.screen ?? "";
  showProblems(view.diagnostics);
  if (view.picture) glyphs.show(view.picture.glyphs);
  if (text === marked) return;
  marked = text;
  editor.mark(view.diagnostics);
  if (view.screens.length + view.names.length > 0) offerNames(view);
}

function offerNames({ names, screens }: EditorView): void {
  const icons = data.icons.filter((icon) => !names.some(({ name }) => name === icon));
  editor.names = [
    ...names,
    { name: "fill", kind: "spare cells" },
    ...icons.map((name) => ({ name, kind: "icon" })),
    ...screens.map((name) => ({ name, kind: "screen" })),
  ];
}

function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

async function downloadOutput(name: OutputName): Promise<void> {
  const answer = await ask("build", { text: editor.text, name });
  if ("result" in answer) download(name, answer.result);
  else if ("failure" in answer) showNotice(answer.failure);
  else showNotice(`Mend the errors first: they would be in ${name}.`);
}

function share(): void {
  const link = byId<HTMLInputElement>("link");
  link.value = location.href.split("#")[0] + fragmentOf(editor.text);
  link.hidden = false;
  link.select();
  // Where the clipboard is refused, the link is still there to copy.
  navigator.clipboard?.writeText(link.value)
    .then(() => byId("status").textContent = "The link is copied")
    .catch(() => {});
}

byId("downloads").append(
  element("button", { onclick: () => download("lcd.yaml", editor.text) }, "lcd.yaml"),
  ...OUTPUTS.map((name) => element("button", { onclick: () => downloadOutput(name) }, name)),
);
byId("share").onclick = share;
screens.onchange = () => live.take({ kind: "show", screen: screens.value });
