import type { Report } from "../base/diagnostic.ts";
import { checkIdentifier } from "../base/identifiers.ts";
import { quote } from "../base/wording.ts";
import { isCharacter } from "../text/spelling.ts";
import { readBitmap } from "../yaml/read_bitmap.ts";
import type { Node } from "../yaml/read_yaml.ts";
import { entriesOf, named } from "../yaml/values.ts";
import type { Glyph } from "./project.ts";

export function readGlyphs(node: Node | undefined, report: Report): Glyph[] {
  return entriesOf(node, '"glyphs"', report).map((entry) => {
    const glyph = named(entry.key);
    const isLetter = isCharacter(glyph.name);
    if (!isLetter) checkIdentifier(glyph, "glyph", report);
    return {
      ...glyph,
      isLetter,
      rows: readBitmap(entry.value, glyph.place, `glyph ${quote(glyph.name)}`, report),
    };
  });
}
