import type { Bitmap } from "./bitmap.ts";
import { builtInFont } from "./built_in.ts";

let byName: ReadonlyMap<string, Bitmap> | undefined;

export function iconsByName(): ReadonlyMap<string, Bitmap> {
  return byName ??= new Map(builtInFont("icons").map(({ labels, rows }) => [labels[0]!, rows]));
}

/** The character that stands for an icon in text, if one does. */
export function iconCharacter(name: string): string | undefined {
  return builtInFont("icons").find(({ labels }) => labels[0] === name)?.labels[1];
}

/** A bitmap and its name. */
export interface NamedGlyph {
  /** What a row calls it in braces, or the character that it draws. */
  readonly name: string;
  /** The eight CGRAM bytes, top row first. */
  readonly rows: number[];
}

/**
 * Lists the built-in icons, which any row may name.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * assert.equal(icons().find(({ name }) => name === "bell")?.rows.length, 8);
 * ```
 */
export function icons(): NamedGlyph[] {
  return [...iconsByName()].map(([name, rows]) => ({ name, rows: [...rows] }));
}
