// Small changes to YAML text, in the style that is there already.
import { Report } from "../../lib/base/diagnostic.ts";
import { isIdentifier } from "../../lib/base/identifiers.ts";
import { splitLines } from "../../lib/base/source.ts";
import { hex } from "../../lib/base/wording.ts";
import { artLinesOf } from "../../lib/emit/glyph_text.ts";
import { artLines, isArt, isDotOn, readRowValue } from "../../lib/glyph/art.ts";
import { type Bitmap, GLYPH_WIDTH, rowArt } from "../../lib/glyph/bitmap.ts";
import type { ListNode, MapNode, Node, TextNode } from "../../lib/yaml/read_yaml.ts";

export type Splice = readonly [from: number, to: number, text: string];

export function applySplices(text: string, splices: readonly Splice[]): string {
  return splices.toSorted((a, b) => a[0] - b[0]).reduceRight(
    (result, [from, to, inserted]) => result.slice(0, from) + inserted + result.slice(to),
    text,
  );
}

function quoted(text: string): string {
  return JSON.stringify(text)
    .replace(
      /[\x7F-\x9F\u2028\u2029\uFEFF\uFFFE\uFFFF]/g,
      (char) => `\\u${hex(char.charCodeAt(0), 4)}`,
    );
}

function startOf(node: Node): number {
  return node.place.offset - Number(node.kind === "text" && node.style === "quoted");
}

/** After its last character that is not a space or part of a comment. */
function endOf(node: Node): number {
  const { text } = node.place.source;
  if (node.kind === "text") {
    return node.style === "quoted" ? node.end + 1 : text.slice(0, node.end).trimEnd().length;
  }
  const inside = endOfItems(node);
  return inside + (node.flow ? text.slice(inside).match(/^(?:#.*|[^\]}#])*[\]}]/)![0].length : 0);
}

function endOfItems(node: ListNode | MapNode): number {
  const last = node.kind === "list" ? node.items.at(-1) : node.entries.at(-1)?.value;
  return last ? endOf(last) : node.place.offset + 1;
}

function lineOf({ place: { source } }: Node, offset: number): { indent: string; end: number } {
  const { start, end } = source.lineAt(offset);
  return { indent: source.text.slice(start, end).match(/^ */)![0], end };
}

/** Adds to a list or a mapping. `inBlock` gets the indentation of what is there. */
function append(
  node: ListNode | MapNode,
  inFlow: string,
  inBlock: (indent: string) => string,
): Splice {
  const end = endOfItems(node);
  if (node.flow) return [end, end, (end > node.place.offset + 1 ? ", " : "") + inFlow];
  const lineEnd = lineOf(node, end).end;
  return [lineEnd, lineEnd, `\n${inBlock(lineOf(node, node.place.offset).indent)}`];
}

/** A value in both of YAML's styles. */
export interface Written {
  readonly inFlow: string;
  /** What follows the colon of a key at `indent`. */
  inBlock(indent: string): string;
}

export function writtenGlyph(rows: Bitmap): Written {
  return {
    inFlow: `[${rows.join(", ")}]`,
    inBlock: (indent) => ` |\n${artLinesOf(rows, `${indent}  `).trimEnd()}`,
  };
}

export function writtenScreen(rows: readonly string[]): Written {
  return {
    inFlow: `[${rows.map(quoted).join(", ")}]`,
    inBlock: (indent) => rows.map((row) => `\n${indent}  - ${quoted(row)}`).join("") || " []",
  };
}

function blockKey(name: string): string {
  return isIdentifier(name) ? name : quoted(name);
}

export function writtenEntry(name: string, value: Written): Written {
  return {
    inFlow: `{ ${quoted(name)}: ${value.inFlow} }`,
    inBlock: (indent) => `\n${indent}  ${blockKey(name)}:${value.inBlock(`${indent}  `)}`,
  };
}

export function addEntry(map: MapNode, name: string, value: Written): Splice {
  return append(
    map,
    `${quoted(name)}: ${value.inFlow}`,
    (indent) => `${indent}${blockKey(name)}:${value.inBlock(indent)}`,
  );
}

/** Writes a value afresh. A comment on the line of its key stays. */
export function replaceValue(map: MapNode, key: TextNode, old: Node, value: Written): Splice[] {
  const { text } = key.place.source;
  const afterColon = text.indexOf(":", endOf(key)) + 1;
  const end = Math.max(afterColon, endOf(old));
  if (map.flow) return [[afterColon, end, ` ${value.inFlow}`]];
  const line = lineOf(key, afterColon);
  const [first, ...rest] = value.inBlock(line.indent).split("\n");
  const headEnd = end > line.end
    ? afterColon + text.slice(afterColon, line.end).search(/ +#|$/)
    : end;
  return [[afterColon, headEnd, first!], [
    line.end,
    Math.max(line.end, end),
    ["", ...rest].join("\n"),
  ]];
}

/** With the signs for on and off that `sample` has. */
function artLike(sample: string, row: number): string {
  const [on = "#", off = "."] = [true, false].map((lit) =>
    [...sample].find((dot) => isDotOn(dot) === lit)
  );
  return rowArt(row).replace(/./g, (dot) => dot === "#" ? on : off);
}

function valueLike({ value, style }: TextNode, row: number): string {
  const [, prefix, digits] = value.match(/^(0x|0b|B)(.*)/i) ?? [];
  if (prefix) {
    return prefix +
      (/x/i.test(prefix)
        ? hex(row, digits!.length)
        : row.toString(2).padStart(digits!.length, "0"));
  }
  if (value.length !== GLYPH_WIDTH || !isArt(value)) return String(row);
  return style === "plain" && /^[01]+$/.test(value)
    ? artLike("01", row)
    : quoted(artLike(value, row));
}

/** Changes only the rows that differ. */
export function redrawGlyph(node: Node, rows: Bitmap): Splice[] {
  if (node.kind === "map") return [];
  if (node.kind === "list") {
    const items = node.items as TextNode[];
    const eighth = valueLike(items[0]!, rows[7]!);
    return [
      ...items.flatMap((item, y): Splice[] =>
        readRowValue(item, "", new Report()) === rows[y]
          ? []
          : [[startOf(item), endOf(item), valueLike(item, rows[y]!)]]
      ),
      ...items.length < rows.length && rows[7]
        ? [append(node, eighth, (indent) => `${indent}- ${eighth}`)]
        : [],
    ];
  }
  const lines = artLines(node);
  return lines.map((line, y): Splice => {
    const { offset } = line.placeAt(0);
    const drawn = [rows[y]!, ...y === 6 && lines.length === 7 && rows[7] ? [rows[7]] : []];
    const sample = line.value + node.value.replace(/\s/g, "");
    const between = node.style === "literal" ? `\n${lineOf(node, offset).indent}` : "\\n";
    return [offset, offset + GLYPH_WIDTH, drawn.map((row) => artLike(sample, row)).join(between)];
  });
}

/** Changes only the rows that differ, and adds any further ones. */
export function rewriteScreen(node: Node, rows: readonly string[]): Splice[] {
  if (node.kind === "list") {
    const more = rows.slice(node.items.length).map(quoted);
    return [
      ...node.items.flatMap((item, y): Splice[] => {
        if (item.kind !== "text" || item.value === (rows[y] ?? "")) return [];
        const gap = item.style === "plain" && item.value === "" ? " " : "";
        return [[startOf(item), endOf(item), gap + quoted(rows[y] ?? "")]];
      }),
      ...more.length > 0
        ? [
          append(
            node,
            more.join(", "),
            (indent) => more.map((row) => `${indent}- ${row}`).join("\n"),
          ),
        ]
        : [],
    ];
  }
  if (node.kind === "map" || node.value === "") return [];
  if (node.style !== "literal") {
    return rows.length === 1 ? [[startOf(node), endOf(node), quoted(rows[0]!)]] : [];
  }
  const first = splitLines(node).find(({ value }) => value.trim() !== "")?.placeAt(0) ?? node.place;
  const indent = " ".repeat(first.offset - first.source.lineAt(first.offset).start);
  const text = rows.map((row) => row && indent + row).join("\n").trimEnd();
  return [[first.source.lineAt(node.place.offset).start, endOf(node), text]];
}
