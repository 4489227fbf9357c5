// The glyph pad, and the box for pasting C arrays. Both write into the project's text.
import { applyEdits } from "../cli/editor/apply_edits.ts";
import { type Outline, outlineOf } from "../cli/editor/outline.ts";
import { byId, element, fillOptions, thumbnail } from "../cli/editor/page/dom.ts";
import { glyphPad } from "../cli/editor/page/glyph_pad.ts";
import { onName } from "../cli/editor/page/names.ts";
import { showNotice } from "../cli/editor/page/results.ts";
import { OptionError } from "../lib/base/diagnostic.ts";
import { BLANK } from "../lib/glyph/bitmap.ts";
import { ask } from "./compiler.ts";
import type { TextEditor } from "./text_editor.ts";

const MOST_PASTED = 100;

export class GlyphTools {
  readonly #editor: TextEditor;
  readonly #list = byId<HTMLSelectElement>("glyph");
  readonly #showRows = glyphPad((rows) => this.#write([[this.#chosen!, rows]]));
  #chosen?: string | undefined;
  #isPicked = false;
  #shown: readonly string[] = [];
  #pasted: Outline["glyphs"] = [];

  constructor(editor: TextEditor) {
    this.#editor = editor;
    this.#list.onchange = () => this.#pick(this.#list.value);
    byId("glyphs").ontoggle = () => {
      this.show();
      byId("glyphs").scrollIntoView({ block: "nearest" });
    };
    byId("drawing").onkeydown = (event) => this.#onUndoKey(event);
    onName(byId("new-glyph"), (name) => this.#ownerOf(name), (name) => {
      this.#write([[name, BLANK]]);
      this.#pick(name);
    });
    byId("pasted").oninput = () => this.#readPasted();
    byId("add-pasted").onclick = () => this.#addPasted();
  }

  /** `shown` has the glyphs on the screen. One of them is in the pad until the user picks another. */
  show(shown = this.#shown): void {
    this.#shown = shown;
    if (!byId<HTMLDetailsElement>("glyphs").open) return;
    const glyphs = new Map(outlineOf(this.#editor.text).glyphs);
    const wanted = [this.#isPicked ? this.#chosen : undefined, ...shown, ...glyphs.keys()];
    this.#chosen = wanted.find((name) => glyphs.has(name!));
    fillOptions(this.#list, [...glyphs.keys()]);
    this.#list.value = this.#chosen ?? "";
    this.#list.hidden = byId("drawing").hidden = this.#chosen === undefined;
    const isAbsent = this.#chosen !== undefined && !shown.includes(this.#chosen);
    byId("glyph-absent").textContent = isAbsent
      ? `To see it, put {${this.#chosen}} in a row of this screen.`
      : "";
    if (this.#chosen) this.#showRows(glyphs.get(this.#chosen)!);
  }

  #pick(name: string): void {
    this.#chosen = name;
    this.#isPicked = true;
    this.show();
  }

  /** What is drawn is an edit of the text, and is in its history. */
  #onUndoKey(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z") return;
    event.preventDefault();
    if (event.shiftKey) this.#editor.redo();
    else this.#editor.undo();
    this.show();
  }

  #ownerOf(name: string): string | undefined {
    const other = this.#editor.names.find((known) =>
      known.name === name && !["icon", "screen"].includes(known.kind)
    );
    return other && (name === "fill" ? "the built-in filler" : `a ${other.kind}`);
  }

  #write(glyphs: Outline["glyphs"]): boolean {
    try {
      this.#editor.change(applyEdits(this.#editor.text, { glyphs }));
      this.#isPicked = true;
      this.show();
      return true;
    } catch (error) {
      if (!(error instanceof OptionError)) throw error;
      showNotice(error.message);
      return false;
    }
  }

  async #readPasted(): Promise<void> {
    const code = byId<HTMLTextAreaElement>("pasted").value;
    const answer = await ask("findGlyphs", code);
    const { glyphs = [], diagnostics = [] } = {
      ...answer,
      ..."result" in answer ? answer.result : {},
    };
    this.#pasted = glyphs.slice(0, MOST_PASTED).map(({ name, rows }) => [name, rows]);
    const notes = diagnostics.slice(0, 5).map(({ line, message }) => `Line ${line}: ${message}`);
    if (glyphs.length > MOST_PASTED) {
      notes.push(`These are the first ${MOST_PASTED} of ${glyphs.length}.`);
    }
    if (glyphs.length === 0 && code.trim() !== "") notes.push("There is no glyph in it.");
    byId("found").replaceChildren(
      ...this.#pasted.map(([name, rows]) => element("span", {}, thumbnail(rows), name)),
      ...notes.map((note) => element("p", { className: "hint" }, note)),
    );
    byId<HTMLButtonElement>("add-pasted").disabled = this.#pasted.length === 0;
  }

  /** A name that the project has gets a number, so that nothing is drawn over. */
  #addPasted(): void {
    const taken = new Set(outlineOf(this.#editor.text).glyphs.map(([name]) => name));
    const glyphs = this.#pasted.map(([name, rows]) => {
      let free = name;
      for (let number = 2; taken.has(free) || this.#ownerOf(free); number++) {
        free = `${name}_${number}`;
      }
      taken.add(free);
      return [free, rows] as const;
    });
    if (!this.#write(glyphs)) return;
    byId<HTMLTextAreaElement>("pasted").value = "";
    byId<HTMLButtonElement>("add-pasted").disabled = true;
    byId("found").textContent = `Added. Show them in a row as ${
      glyphs.map(([name]) => `{${name}}`).join(" ")
    }`;
  }
}
