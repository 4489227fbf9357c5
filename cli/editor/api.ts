import { createHash } from "node:crypto";
import * as v from "valibot";
import { decodeFile } from "../../lib/base/encodings.ts";
import { FULL_ROW, GLYPH_HEIGHT } from "../../lib/glyph/bitmap.ts";
import { icons, type NamedGlyph } from "../../lib/glyph/icons.ts";
import { ROMS } from "../../lib/hardware/rom.ts";
import { COLOURS } from "../../lib/render/image/look.ts";
import { readBytes } from "../io/files.ts";
import { saveEditedFile } from "../io/outputs.ts";
import { ProjectFile, type ProjectFlags } from "../io/project_file.ts";
import { applyEdits } from "./apply_edits.ts";
import { editFile } from "./edit_file.ts";
import { type Outline, outlineOf } from "./outline.ts";
import { type EditorView, editorView } from "./view.ts";

const ROW = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(FULL_ROW));
const EDITS = v.object({
  glyphs: v.array(v.tuple([v.string(), v.pipe(v.array(ROW), v.length(GLYPH_HEIGHT))])),
  screens: v.array(v.tuple([v.string(), v.array(v.string())])),
});
const NAME = v.optional(v.string());
const VIEW = v.object({
  edits: EDITS,
  focus: v.object({
    screen: NAME,
    language: NAME,
    rom: NAME,
    look: NAME,
    values: v.array(v.tuple([v.string(), v.string()])),
    ticks: v.number(),
  }),
});
const SAVE = v.object({ edits: EDITS, revision: v.string() });

export interface OpenProject extends Outline {
  readonly file: string;
  /** Changes whenever the file does. */
  readonly revision: string;
  readonly icons: readonly NamedGlyph[];
  readonly roms: readonly string[];
  readonly looks: readonly string[];
}

export class ChangedOnDisk extends Error {}

function revisionOf(bytes: Uint8Array): string {
  return createHash("sha256").update(bytes).digest("hex");
}

/** What the page may ask for. No request names a file: the one path is fixed here. */
export function editorApi(
  path: string,
  flags: ProjectFlags,
): Map<string, (body: unknown) => unknown> {
  const open = (): OpenProject => {
    const bytes = readBytes(path);
    return {
      ...outlineOf(decodeFile(path, bytes, flags.encoding)),
      file: path,
      revision: revisionOf(bytes),
      icons: icons(),
      roms: Object.keys(ROMS),
      looks: Object.keys(COLOURS),
    };
  };
  const view = (body: unknown): EditorView & { revision: string } => {
    const { edits, focus } = v.parse(VIEW, body);
    const bytes = readBytes(path);
    const text = applyEdits(decodeFile(path, bytes, flags.encoding), edits);
    return {
      ...editorView(text, focus, new ProjectFile(path, flags).options),
      revision: revisionOf(bytes),
    };
  };
  const save = (body: unknown): { revision: string } => {
    const { edits, revision } = v.parse(SAVE, body);
    const bytes = readBytes(path);
    if (revisionOf(bytes) !== revision) {
      throw new ChangedOnDisk("The file has changed on disk, so nothing was saved.");
    }
    const content = editFile(bytes, edits);
    saveEditedFile(path, content);
    return { revision: revisionOf(content) };
  };
  return new Map(Object.entries({ open, view, save }));
}
