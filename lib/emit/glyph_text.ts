import { hexByte } from "../base/wording.ts";
import { type Bitmap, rowArt } from "../glyph/bitmap.ts";
import { stringLiteral } from "./js_literal.ts";

interface Glyph {
  readonly name: string;
  readonly char?: string;
  readonly rows: Bitmap;
}

export function artLinesOf(rows: Bitmap, indent: string): string {
  return rows.map((row) => `${indent}${rowArt(row)}\n`).join("");
}

/** The prefix keeps a name such as `B0` or `class` from meaning something else. */
function array(
  open: (name: string) => string,
  note: (art: string) => string,
  close: string,
): (glyphs: readonly Glyph[]) => string {
  return (glyphs) =>
    glyphs.map(({ name, rows }) =>
      [
        open(name.replace(/^(glyph_)?/, "glyph_")),
        ...rows.map((row) => `    ${hexByte(row)},  ${note(rowArt(row))}`),
        `${close}\n`,
      ].join("\n")
    ).join("\n");
}

/** Each writes glyphs whose names are identifiers. */
export const GLYPH_FORMATS: Readonly<Record<string, (glyphs: readonly Glyph[]) => string>> = {
  art: (glyphs) => glyphs.map(({ name, rows }) => `${name}\n${artLinesOf(rows, "")}`).join("\n"),
  yaml: (glyphs) =>
    "glyphs:\n" +
    glyphs.map(({ name, char, rows }) =>
      `  ${char && /^[^\p{C}\p{Z}\p{M}]$/u.test(char) ? stringLiteral(char) : name}: |\n${
        artLinesOf(rows, "    ")
      }`
    ).join(""),
  c: (glyphs) =>
    "#include <stdint.h>\n\n" +
    array((name) => `const uint8_t ${name}[8] = {`, (art) => `/* ${art} */`, "};")(glyphs),
  ts: array((name) => `export const ${name} = [`, (art) => `// ${art}`, "] as const;"),
  python: array((name) => `${name} = bytes([`, (art) => `# ${art}`, "])"),
};
