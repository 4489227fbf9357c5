import { createHash } from "node:crypto";
import * as v from "valibot";
import { OptionError } from "../../lib/base/diagnostic.ts";
import { decodeFile } from "../../lib/base/encodings.ts";
import { quote } from "../../lib/base/wording.ts";
import { check } from "../../lib/build.ts";
import { icons, type NamedGlyph } from "../../lib/glyph/icons.ts";
import { ROMS } from "../../lib/hardware/rom.ts";
import { COLOURS } from "../../lib/render/image/look.ts";
import type { CompileOptions } from "../../lib/project/read_project.ts";
import { readBytes } from "../io/files.ts";
import { saveEditedFile } from "../io/outputs.ts";
import { ProjectFile, type ProjectFlags } from "../io/project_file.ts";
import { stampsOf } from "../io/watch.ts";
import { applyEdits } from "./apply_edits.ts";
import { editFile } from "./edit_file.ts";
import { applyOperations, type Operation } from "./operations.ts";
import { type Outline, outlineOf } from "./outline.ts";
import { OPEN, OPERATE, SAVE, VIEW } from "./requests.ts";
import { CompiledText, type EditorView } from "./view.ts";

export interface OpenProject extends Outline {
  readonly file: string;
  /** Changes whenever the file does. */
  readonly revision: string;
  readonly icons: readonly NamedGlyph[];
  readonly roms: readonly string[];
  readonly looks: readonly string[];
}

/** After an operation: the file with all operations, and that with the edits too. */
export interface Operated {
  readonly saved: Outline;
  readonly now: Outline;
}

interface Changes {
  readonly operations: readonly Operation[];
  readonly edits: Partial<Outline>;
}

export class ChangedOnDisk extends Error {}

function revisionOf(bytes: Uint8Array): string {
  return createHash("sha256").update(bytes).digest("hex");
}

/** Edits go by the names that the operations have left. */
function withChanges(text: string, { operations, edits }: Changes): string {
  return applyEdits(applyOperations(text, operations), edits);
}

/** A rename must mean the same. It does not if another file has the name, or the new one is in use. */
function checkRename(before: string, after: string, to: string, options: CompileOptions): void {
  const isIconInUse = icons().some(({ name }) => name === to) && before.includes(`{${to}}`);
  if (isIconInUse) {
    throw new OptionError(`The project shows the icon ${quote(to)}. Choose another name.`);
  }
  const [old, now] = [check(before, options), check(after, options)];
  if (now.length <= old.length) return;
  const { file, line, message } =
    now.find((one) => !old.some(({ code, line }) => code === one.code && line === one.line)) ??
      now[0]!;
  throw new OptionError(
    `It was not renamed, since that leads to this at ${file}:${line}: ${message}`,
  );
}

/** What the page may ask for. No request names a file: the one path is fixed here. */
export function editorApi(
  path: string,
  flags: ProjectFlags,
): Map<string, (body: unknown) => unknown> {
  const project = new ProjectFile(path, flags);
  const textOf = (bytes: Uint8Array): string => decodeFile(path, bytes, flags.encoding);
  const unchanged = (revision: string): Uint8Array => {
    const bytes = readBytes(path);
    if (revisionOf(bytes) === revision) return bytes;
    throw new ChangedOnDisk("The file has changed on disk, so nothing was saved.");
  };
  let last: { key: string; compiled: CompiledText } | undefined;

  const open = (body: unknown): OpenProject => {
    const bytes = readBytes(path);
    return {
      ...outlineOf(applyOperations(textOf(bytes), v.parse(OPEN, body).operations)),
      file: path,
      revision: revisionOf(bytes),
      icons: icons(),
      roms: Object.keys(ROMS),
      looks: Object.keys(COLOURS),
    };
  };
  const view = (body: unknown): EditorView & { revision: string } => {
    const { focus, ...changes } = v.parse(VIEW, body);
    const bytes = readBytes(path);
    const text = withChanges(textOf(bytes), changes);
    const key = JSON.stringify([text, focus.rom, [...stampsOf(project)]]);
    if (last?.key !== key) {
      const { options } = project;
      last = {
        key,
        compiled: new CompiledText(text, { ...options, rom: focus.rom ?? options.rom }),
      };
    }
    return { ...last.compiled.view(focus), revision: revisionOf(bytes) };
  };
  const operate = (body: unknown): Operated => {
    const { next, revision, ...changes } = v.parse(OPERATE, body);
    const file = textOf(unchanged(revision));
    const before = withChanges(file, changes);
    const after = applyOperations(before, [next]);
    if (next.kind === "rename") checkRename(before, after, next.to, project.options);
    const saved = applyOperations(file, [...changes.operations, next]);
    return { saved: outlineOf(saved), now: outlineOf(after) };
  };
  const save = (body: unknown): { revision: string } => {
    const { revision, ...changes } = v.parse(SAVE, body);
    const content = editFile(unchanged(revision), (text) => withChanges(text, changes));
    saveEditedFile(path, content);
    return { revision: revisionOf(content) };
  };
  return new Map(Object.entries({ open, view, operate, save }));
}
