// Does the command's work, off the page's thread: a stranger's project may take seconds.
import type { Focus } from "../cli/editor/picture.ts";
import { CompiledText, type EditorView } from "../cli/editor/view.ts";
import { type Diagnostic, InputError } from "../lib/base/diagnostic.ts";
import { compile } from "../lib/build.ts";
import { emitC } from "../lib/emit/c/header.ts";
import { emitJson } from "../lib/emit/json.ts";
import { emitPython } from "../lib/emit/python/module.ts";
import { emitTypeScript } from "../lib/emit/typescript/module.ts";
import { findGlyphs } from "../lib/import/glyphs/find_glyphs.ts";

const EMITTERS = {
  "ui.h": emitC,
  "ui.py": emitPython,
  "ui.ts": emitTypeScript,
  "ui.json": emitJson,
};

export type OutputName = keyof typeof EMITTERS;
export type Calls = typeof CALLS;
export type Answer<Result> = { result: Result } | { diagnostics: readonly Diagnostic[] } | {
  failure: string;
};

let last: { text: string; compiled: CompiledText } | undefined;

const CALLS = {
  view({ text, focus }: { text: string; focus: Focus }): EditorView {
    if (last?.text !== text) last = { text, compiled: new CompiledText(text, {}) };
    return last.compiled.view(focus);
  },
  build: ({ text, name }: { text: string; name: OutputName }): string =>
    EMITTERS[name](compile(text)),
  findGlyphs: (code: string): ReturnType<typeof findGlyphs> => findGlyphs(code, { file: "pasted" }),
};

function answer(name: keyof Calls, argument: never): Answer<unknown> {
  try {
    return { result: CALLS[name](argument) };
  } catch (error) {
    if (error instanceof InputError) return { diagnostics: error.diagnostics };
    return { failure: (error as Error).message };
  }
}

onmessage = ({ data: [name, argument] }) => postMessage(answer(name, argument as never));
