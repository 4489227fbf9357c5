// Changes a glyph's rows in the notation that they have.
import { Report } from "../../lib/base/diagnostic.ts";
import { hex } from "../../lib/base/wording.ts";
import { artLines, isArt, isDotOn, readRowValue } from "../../lib/glyph/art.ts";
import { type Bitmap, GLYPH_WIDTH, rowArt } from "../../lib/glyph/bitmap.ts";
import type { ListNode, Node, TextNode } from "../../lib/yaml/nodes.ts";
import { appendItems, lineOf, quoted, replaceText, type Splice } from "./splices.ts";

/** Changes only the rows that differ. A glyph of seven rows gets an eighth when that has dots. */
export function redrawGlyph(node: Node, rows: Bitmap): Splice[] {
  if (node.kind === "map") return [];
  return node.kind === "list" ? redrawList(node, rows) : redrawArt(node, rows);
}

function redrawList(list: ListNode, rows: Bitmap): Splice[] {
  const items = list.items as TextNode[];
  const splices: Splice[] = [];
  for (const [y, item] of items.entries()) {
    const isSame = readRowValue(item, "", new Report()) === rows[y];
    if (!isSame) splices.push(replaceText(item, valueLike(item, rows[y]!)));
  }
  const eighth = rows[items.length];
  if (eighth) splices.push(appendItems(list, [valueLike(items[0]!, eighth)]));
  return splices;
}

function redrawArt(node: TextNode, rows: Bitmap): Splice[] {
  const lines = artLines(node);
  const eighth = rows[lines.length];
  return lines.map((line, y): Splice => {
    const { offset } = line.placeAt(0);
    const isLast = y === lines.length - 1;
    const drawn = isLast && eighth ? [rows[y]!, eighth] : [rows[y]!];
    const sample = line.value + node.value.replace(/\s/g, "");
    const between = node.style === "literal" ? `\n${lineOf(node, offset).indent}` : "\\n";
    return [offset, offset + GLYPH_WIDTH, drawn.map((row) => artLike(sample, row)).join(between)];
  });
}

/** With the signs for on and off that `sample` has. */
function artLike(sample: string, row: number): string {
  const on = [...sample].find((dot) => isDotOn(dot) === true) ?? "#";
  const off = [...sample].find((dot) => isDotOn(dot) === false) ?? ".";
  return rowArt(row).replace(/./g, (dot) => dot === "#" ? on : off);
}

function valueLike({ value, style }: TextNode, row: number): string {
  const [, prefix, digits = ""] = value.match(/^(0x|0b|B)(.*)/i) ?? [];
  if (prefix?.toLowerCase() === "0x") return prefix + hex(row, digits.length);
  if (prefix) return prefix + row.toString(2).padStart(digits.length, "0");
  if (value.length !== GLYPH_WIDTH || !isArt(value)) return String(row);
  return style === "plain" && /^[01]+$/.test(value)
    ? artLike("01", row)
    : quoted(artLike(value, row));
}
