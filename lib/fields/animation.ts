import type { Named } from "../base/source.ts";
import type { FieldKind, FieldScope } from "./common/field_kind.ts";
import { alignKey, WIDTH } from "./common/keys.ts";
import { alignOptions, type OptionLayout, optionPieces } from "./common/option_block.ts";
import { type Option, optionsKey, optionVariable } from "./common/options.ts";
import type { Piece } from "./common/pieces.ts";
import { picker } from "./common/shape.ts";

interface AnimationSettings extends OptionLayout {
  readonly frames: readonly Option[];
}

/** Frames that each tick steps through. They always share their slots: a change is a redraw. */
export const ANIMATION: FieldKind<AnimationSettings> = {
  keys: {
    width: WIDTH,
    align: alignKey("The default is left."),
    frames: optionsKey("What it shows in turn: glyph names, dot art or text."),
  },
  required: ["frames"],
  hasWords: () => true,
  variable: ({ name, frames }) => ({ ...optionVariable(name, frames), animated: true }),

  lower(field, scope) {
    const { name } = field;
    const frames = field.frames.map((frame) => framePieces(frame, field, scope));
    const { width, options, widest } = alignOptions(field, frames, scope);
    const part = { kind: "option", variable: scope.variableOf(field) } as const;
    return { name, width, rows: [[picker(name, part, options)]], widest };
  },
};

/** A frame may name a glyph without braces. */
function framePieces(frame: Option, field: Named, scope: FieldScope): Piece[] {
  const glyph = "value" in frame.shows ? scope.glyph(frame.shows.value) : undefined;
  if (glyph) return [{ kind: "cells", cells: [glyph], place: frame.place }];
  return optionPieces(frame, field, scope);
}
