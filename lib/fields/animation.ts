import { indices } from "../base/lists.ts";
import type { Named, SourceText } from "../base/source.ts";
import type { FieldKind, FieldScope } from "./common/field_kind.ts";
import {
  alignOptions,
  OPTION_LAYOUT_KEYS,
  type OptionLayout,
  optionPieces,
} from "./common/option_block.ts";
import {
  INITIAL_OPTION,
  initialConflict,
  type Option,
  optionsKey,
  optionVariable,
} from "./common/options.ts";
import type { Piece } from "./common/pieces.ts";
import { picker } from "./common/shape.ts";

interface AnimationSettings extends OptionLayout {
  readonly frames: readonly Option[];
  readonly initial?: SourceText;
}

/** Frames that each tick steps through. They always share their slots: a change is a redraw. */
export const ANIMATION: FieldKind<AnimationSettings> = {
  keys: {
    ...OPTION_LAYOUT_KEYS,
    frames: optionsKey("What it shows in turn: glyph names, dot art or text."),
    initial: INITIAL_OPTION,
  },
  required: ["frames"],
  hasWords: () => true,
  conflict: ({ frames, initial }) => initialConflict(frames, initial),

  variable({ name, frames, initial }) {
    return { ...optionVariable(name, frames, initial), animated: true };
  },

  lower(field, scope) {
    const { name } = field;
    const frames = field.frames.map((frame) => framePieces(frame, field, scope));
    const { width, options, widest } = alignOptions(field, frames, scope);
    const part = { kind: "option", variable: scope.variableOf(field) } as const;
    const shape = picker(name, part, options, indices(options.length).map(String));
    return { name, width, rows: [[shape]], widest };
  },
};

/** A frame may name a glyph without braces. */
function framePieces(frame: Option, field: Named, scope: FieldScope): Piece[] {
  const glyph = "value" in frame.shows ? scope.glyph(frame.shows.value) : undefined;
  if (glyph) return [{ kind: "cells", cells: [glyph], place: frame.place }];
  return optionPieces(frame, field, scope);
}
