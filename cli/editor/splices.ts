// Small changes to YAML text, in the style that is there already.
import { isIdentifier } from "../../lib/base/identifiers.ts";
import { splitLines } from "../../lib/base/source.ts";
import { hex } from "../../lib/base/wording.ts";
import { artLinesOf } from "../../lib/emit/glyph_text.ts";
import type { Bitmap } from "../../lib/glyph/bitmap.ts";
import type { Entry, ListNode, MapNode, Node, TextNode } from "../../lib/yaml/read_yaml.ts";

export type Splice = readonly [from: number, to: number, text: string];

export function applySplices(text: string, splices: readonly Splice[]): string {
  const lastFirst = splices.toSorted((a, b) => a[0] - b[0]).reverse();
  let result = text;
  for (const [from, to, inserted] of lastFirst) {
    result = result.slice(0, from) + inserted + result.slice(to);
  }
  return result;
}

export function quoted(text: string): string {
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
  if (!node.flow) return inside;
  const toClosingBracket = text.slice(inside).match(/^(?:#.*|[^\]}#])*[\]}]/)?.[0] ?? "";
  return inside + toClosingBracket.length;
}

function endOfItems(node: ListNode | MapNode): number {
  const last = node.kind === "list" ? node.items.at(-1) : node.entries.at(-1)?.value;
  return last ? endOf(last) : node.place.offset + 1;
}

export function lineOf(
  { place: { source } }: Node,
  offset: number,
): { indent: string; end: number } {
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

/** A value that is the same in both styles. */
export function writtenInline(text: string): Written {
  return { inFlow: text, inBlock: () => ` ${text}` };
}

export function blockKey(name: string): string {
  return isIdentifier(name) ? name : quoted(name);
}

export function writtenEntry(name: string, value: Written): Written {
  return {
    inFlow: `{ ${quoted(name)}: ${value.inFlow} }`,
    inBlock: (indent) => `\n${indent}  ${blockKey(name)}:${value.inBlock(`${indent}  `)}`,
  };
}

export function appendEntry(map: MapNode, name: string, value: Written): Splice {
  return append(
    map,
    `${quoted(name)}: ${value.inFlow}`,
    (indent) => `${indent}${blockKey(name)}:${value.inBlock(indent)}`,
  );
}

/** Before an entry, or else at the start. */
export function prependEntry(map: MapNode, name: string, value: Written, before?: Entry): Splice {
  const start = map.place.offset + Number(map.flow);
  const offset = before ? startOf(before.key) : start;
  const entry = `${quoted(name)}: ${value.inFlow},`;
  if (map.flow) return [offset, offset, before ? `${entry} ` : ` ${entry}`];
  const { indent } = lineOf(map, offset);
  return [offset, offset, `${blockKey(name)}:${value.inBlock(indent)}\n${indent}`];
}

/** Where an entry's value starts and ends. The node of an alias stands where its anchor is. */
function spanOf(key: TextNode, value: Node): { afterColon: number; end: number } {
  const { text } = key.place.source;
  const afterColon = text.indexOf(":", endOf(key)) + 1;
  const alias = text.slice(afterColon).match(/^\s*\*[^\s,\]}]+/)?.[0];
  return {
    afterColon,
    end: alias ? afterColon + alias.length : Math.max(afterColon, endOf(value)),
  };
}

/** With its lines, or in braces with its comma. */
export function removeEntry(map: MapNode, { key, value }: Entry): Splice {
  const { source } = key.place;
  const [start, { end }] = [startOf(key), spanOf(key, value)];
  if (!map.flow) return [source.lineAt(start).start, source.lineAt(end).end + 1, ""];
  const after = source.text.slice(end).match(/^\s*,\s*/)?.[0];
  if (after) return [start, end + after.length, ""];
  return [source.text.slice(0, start).replace(/,\s*$/, "").length, end, ""];
}

/** Moves a screen's rows down under the key `rows`, with their comments, and adds a menu. */
export function nestRows(map: MapNode, { key, value }: Entry, menu: Written): Splice[] {
  const { text } = key.place.source;
  const { afterColon, end } = spanOf(key, value);
  if (map.flow) {
    return [[afterColon, end, ` { rows:${text.slice(afterColon, end)}, menu: ${menu.inFlow} }`]];
  }
  const inner = `${lineOf(key, afterColon).indent}  `;
  const lineEnd = lineOf(key, end).end;
  const rows = text.slice(afterColon, lineEnd).replace(/\n(?=.)/g, "\n  ");
  return [[afterColon, lineEnd, `\n${inner}rows:${rows}\n${inner}menu:${menu.inBlock(inner)}`]];
}

/** Writes a value afresh. A comment on the line of its key stays. */
export function replaceValue(map: MapNode, key: TextNode, old: Node, value: Written): Splice[] {
  const { text } = key.place.source;
  const { afterColon, end } = spanOf(key, old);
  if (map.flow) return [[afterColon, end, ` ${value.inFlow}`]];
  const line = lineOf(key, afterColon);
  const [first, ...rest] = value.inBlock(line.indent).split("\n");
  const beforeComment = afterColon + text.slice(afterColon, line.end).search(/ +#|$/);
  const onKeyLine: Splice = [afterColon, end > line.end ? beforeComment : end, first!];
  const below: Splice = [line.end, Math.max(line.end, end), ["", ...rest].join("\n")];
  return [onKeyLine, below];
}

export function replaceText(node: Node, text: string): Splice {
  return [startOf(node), endOf(node), text];
}

export function appendItems(list: ListNode, items: readonly string[]): Splice {
  const inBlock = (indent: string): string => items.map((item) => `${indent}- ${item}`).join("\n");
  return append(list, items.join(", "), inBlock);
}

/** Changes only the rows that differ, and adds any further ones. */
export function rewriteScreen(node: Node, rows: readonly string[]): Splice[] {
  if (node.kind === "list") return rewriteList(node, rows);
  if (node.kind === "map" || node.value === "") return [];
  if (node.style === "literal") return [rewriteBlock(node, rows)];
  return rows.length === 1 ? [replaceText(node, quoted(rows[0]!))] : [];
}

function rewriteList(list: ListNode, rows: readonly string[]): Splice[] {
  const splices: Splice[] = [];
  for (const [y, item] of list.items.entries()) {
    const row = rows[y] ?? "";
    if (item.kind !== "text" || item.value === row) continue;
    const gap = item.style === "plain" && item.value === "" ? " " : "";
    splices.push(replaceText(item, gap + quoted(row)));
  }
  const more = rows.slice(list.items.length).map(quoted);
  if (more.length > 0) splices.push(appendItems(list, more));
  return splices;
}

function rewriteBlock(node: TextNode, rows: readonly string[]): Splice {
  const { source, offset } = node.place;
  const firstRow = splitLines(node).find(({ value }) => value.trim() !== "");
  const firstOffset = firstRow?.placeAt(0).offset ?? offset;
  const indent = " ".repeat(firstOffset - source.lineAt(firstOffset).start);
  const text = rows.map((row) => row && indent + row).join("\n").trimEnd();
  return [source.lineAt(offset).start, endOf(node), text];
}
