import {
  autocompletion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { isolateHistory, redo, undo } from "@codemirror/commands";
import { yaml } from "@codemirror/lang-yaml";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic as Mark, lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import { basicSetup, EditorView } from "codemirror";
import type { Offer } from "../cli/editor/page/name_offers.ts";
import type { Diagnostic } from "../lib/base/diagnostic.ts";
import { complete, type Schema } from "./completion.ts";

const MOST_MARKED = 200;

const COLOURS = HighlightStyle.define([
  { tag: tags.definition(tags.propertyName), color: "var(--accent)" },
  { tag: tags.comment, color: "var(--faint)" },
  { tag: tags.string, color: "var(--string)" },
]);

/** The project's text, in CodeMirror. */
export class TextEditor {
  names: readonly Offer[] = [];
  readonly #view: EditorView;
  readonly #schema: Schema;
  readonly #onChange: () => void;

  constructor(parent: HTMLElement, schema: Schema, onChange: () => void) {
    this.#view = new EditorView({ parent });
    this.#schema = schema;
    this.#onChange = onChange;
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Another project, with a history of its own. */
  load(text: string): void {
    const extensions = [
      basicSetup,
      yaml(),
      syntaxHighlighting(COLOURS),
      lintGutter(),
      autocompletion({ override: [(context) => this.#complete(context)], icons: false }),
      EditorView.contentAttributes.of({ "aria-label": "lcd.yaml" }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && this.#onChange()),
    ];
    this.#view.setState(EditorState.create({ doc: text, extensions }));
    this.#view.scrollDOM.scrollTo(0, 0);
  }

  /** As an edit that can be undone, of only the part that differs. */
  change(text: string): void {
    const old = this.text;
    const shorter = Math.min(old.length, text.length);
    let [from, kept] = [0, 0];
    while (from < shorter && old[from] === text[from]) from++;
    while (kept < shorter - from && old.at(-1 - kept) === text.at(-1 - kept)) kept++;
    this.#view.dispatch({
      changes: { from, to: old.length - kept, insert: text.slice(from, text.length - kept) },
      annotations: isolateHistory.of("full"),
    });
  }

  undo(): void {
    undo(this.#view);
  }

  redo(): void {
    redo(this.#view);
  }

  mark(diagnostics: readonly Diagnostic[]): void {
    const { state } = this.#view;
    const marks = diagnostics.filter(({ line }) => line <= state.doc.lines).slice(0, MOST_MARKED)
      .map(({ line, column, severity, message }): Mark => {
        const { from: start, text } = state.doc.line(line);
        const offset = [...text].slice(0, column - 1).join("").length;
        const word = text.slice(offset).match(/^(?:\{\w+\}|[\p{L}\p{N}_]+|.)?/u)![0];
        return { from: start + offset, to: start + offset + word.length, severity, message };
      });
    this.#view.dispatch(setDiagnostics(state, marks));
  }

  #complete({ state, pos, explicit }: CompletionContext): CompletionResult | null {
    const before = state.sliceDoc(0, pos);
    const { typed, options } = complete(before, this.#schema, this.names);
    const opensName = before.endsWith("{") && options[0]?.apply.endsWith("}");
    if (typed === "" && !explicit && !opensName) return null;
    // The brace may have been closed as it was opened.
    const isClosed = state.sliceDoc(pos, pos + 1) === "}";
    const fitted = options.map((option) =>
      isClosed ? { ...option, apply: option.apply.replace(/\}$/, "") } : option
    );
    return { from: pos - typed.length, options: fitted, validFor: /^[\w-]*$/ };
  }
}
