// The shapes of what the editor's page may send.
import * as v from "valibot";
import { LIMITS } from "../../lib/base/limits.ts";
import { FULL_ROW, GLYPH_HEIGHT } from "../../lib/glyph/bitmap.ts";

const TEXT = v.string();
const IDENTIFIER = v.pipe(TEXT, v.regex(/^[A-Za-z_]\w*$/));
const NEW_NAME = v.pipe(TEXT, v.regex(/^(?:[A-Za-z_]\w*|\S\p{M}*)$/u));
const KIND = v.picklist(["glyph", "message", "field", "screen", "item"]);
const ROW = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(FULL_ROW));
const TEXTS = v.optional(v.array(v.tuple([TEXT, v.array(TEXT)])), []);

const OPERATION = v.variant("kind", [
  v.object({ kind: v.literal("rename"), what: KIND, name: TEXT, to: NEW_NAME }),
  v.object({ kind: v.literal("remove"), what: KIND, name: TEXT }),
  v.object({ kind: v.literal("addItem"), screen: TEXT, item: IDENTIFIER }),
  v.object({
    kind: v.literal("setAction"),
    name: TEXT,
    action: v.union([
      v.strictTuple([]),
      v.strictTuple([v.picklist(["open", "edit", "back"]), IDENTIFIER]),
    ]),
  }),
]);

const ACTION = v.variant("kind", [
  v.object({ kind: v.literal("show"), screen: TEXT }),
  v.object({ kind: v.literal("language"), language: TEXT }),
  v.object({ kind: v.literal("set"), field: TEXT, value: TEXT }),
  v.object({ kind: v.literal("press"), key: TEXT, item: v.optional(TEXT) }),
  v.object({ kind: v.literal("tick"), count: v.pipe(v.number(), v.maxValue(LIMITS.ticks)) }),
]);

export const OPEN = v.object({ operations: v.optional(v.array(OPERATION), []) });

const CHANGES = {
  ...OPEN.entries,
  edits: v.object({
    glyphs: v.optional(v.array(v.tuple([TEXT, v.pipe(v.array(ROW), v.length(GLYPH_HEIGHT))])), []),
    screens: TEXTS,
    items: TEXTS,
    messages: TEXTS,
  }),
};

export const VIEW = v.object({
  ...CHANGES,
  focus: v.object({
    screen: v.optional(TEXT),
    language: v.optional(TEXT),
    rom: v.optional(TEXT),
    look: v.optional(TEXT),
    actions: v.optional(v.array(ACTION), []),
  }),
});
export const SAVE = v.object({ ...CHANGES, revision: TEXT });
export const OPERATE = v.object({ ...SAVE.entries, next: OPERATION });
