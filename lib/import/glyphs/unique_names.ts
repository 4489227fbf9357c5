import { isIdentifier, toIdentifier } from "../../base/identifiers.ts";
import { hex } from "../../base/wording.ts";
import { isCharacter } from "../../text/spelling.ts";
import type { FoundGlyph } from "./found.ts";

type Labelled = Pick<FoundGlyph, "name" | "char">;

/** A name such as `ő` says which character the glyph draws. */
function charOf({ name = "", char }: Labelled): string | undefined {
  if (char !== undefined) return char;
  return isCharacter(name) && !isIdentifier(name) ? name : undefined;
}

export function codePointName(char: string): string {
  return `u${hex(char.codePointAt(0)!, 4).toLowerCase()}`;
}

function identifierFor(name: string, char: string | undefined, index: number): string {
  if (isIdentifier(name)) return name;
  const startsWithWord = /^[A-Za-z]\w/.test(name);
  if (char && !startsWithWord) return codePointName(char);
  const words = toIdentifier(name);
  return /^[A-Za-z]/.test(words) ? words : `glyph_${words || index}`;
}

/** Gives each glyph an identifier that no other has. */
export function withUniqueNames<T extends Labelled>(
  glyphs: readonly T[],
): (T & { name: string })[] {
  const uses = new Map<string, number>();
  return glyphs.map((glyph, index) => {
    const char = charOf(glyph);
    const stem = identifierFor(glyph.name ?? "", char, index);
    let name = stem;
    while (uses.has(name)) {
      const count = uses.get(stem)! + 1;
      uses.set(stem, count);
      name = `${stem}_${count}`;
    }
    uses.set(name, 1);
    return { ...glyph, name, char };
  });
}
