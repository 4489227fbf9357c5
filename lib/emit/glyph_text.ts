import { hexByte } from "../base/wording.ts";
import { type Bitmap, rowArt } from "../glyph/bitmap.ts";
import { withUniqueNames } from "../import/glyphs/unique_names.ts";
import { stringLiteral } from "./js_literal.ts";

interface Glyph {
  readonly name: string;
  readonly char?: string;
  readonly rows: Bitmap;
}

export function artLinesOf(rows: Bitmap, indent: string): string {
  return rows.map((row) => `${indent}${rowArt(row)}\n`).join("");
}

/** How a language writes an array of bytes. */
interface ArraySyntax {
  open(name: string): string;
  comment(text: string): string;
  readonly close: string;
}

const C_ARRAY: ArraySyntax = {
  open: (name) => `const uint8_t ${name}[8] = {`,
  comment: (text) => `/* ${text} */`,
  close: "};",
};
const TYPESCRIPT_ARRAY: ArraySyntax = {
  open: (name) => `export const ${name} = [`,
  comment: (text) => `// ${text}`,
  close: "] as const;",
};
const PYTHON_ARRAY: ArraySyntax = {
  open: (name) => `${name} = bytes([`,
  comment: (text) => `# ${text}`,
  close: "])",
};

/** The prefix keeps a name such as `B0` or `class` from meaning something else. */
function prefixed(name: string): string {
  return name.replace(/^(glyph_)?/, "glyph_");
}

function asArrays(glyphs: readonly Glyph[], { open, comment, close }: ArraySyntax): string {
  const arrays = glyphs.map(({ name, rows }) => {
    const lines = rows.map((row) => `    ${hexByte(row)},  ${comment(rowArt(row))}\n`);
    return `${open(prefixed(name))}\n${lines.join("")}${close}\n`;
  });
  return arrays.join("\n");
}

function asArt(glyphs: readonly Glyph[]): string {
  return glyphs.map(({ name, rows }) => `${name}\n${artLinesOf(rows, "")}`).join("\n");
}

function isVisible(char: string): boolean {
  return /^[^\p{C}\p{Z}\p{M}]$/u.test(char);
}

/** As a key, a name of one letter would redraw that letter in every text, and `fill` is built in. */
function withKeyName(glyph: Glyph): Glyph {
  const isReserved = glyph.name.length === 1 || glyph.name === "fill";
  return isReserved ? { ...glyph, name: prefixed(glyph.name) } : glyph;
}

function asYaml(glyphs: readonly Glyph[]): string {
  const drawn = new Set<string>();
  const entries = withUniqueNames(glyphs.map(withKeyName)).map(({ name, char = "", rows }) => {
    const key = isVisible(char) && !drawn.has(char) ? stringLiteral(char) : name;
    drawn.add(char);
    return `  ${key}: |\n${artLinesOf(rows, "    ")}`;
  });
  return `glyphs:\n${entries.join("")}`;
}

/** Each writes glyphs whose names are identifiers. */
export const GLYPH_FORMATS: Readonly<Record<string, (glyphs: readonly Glyph[]) => string>> = {
  art: asArt,
  yaml: asYaml,
  c: (glyphs) => `#include <stdint.h>\n\n${asArrays(glyphs, C_ARRAY)}`,
  ts: (glyphs) => asArrays(glyphs, TYPESCRIPT_ARRAY),
  python: (glyphs) => asArrays(glyphs, PYTHON_ARRAY),
};
