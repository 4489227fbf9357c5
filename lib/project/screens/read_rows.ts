import type { Report } from "../../base/diagnostic.ts";
import { fixedText, sliceText, type SourceText, splitLines } from "../../base/source.ts";
import { asTyped, type Node, type TextNode } from "../../yaml/nodes.ts";
import { findListSlip, reportCause } from "../../yaml/slips.ts";
import { itemsOf, shownText } from "../../yaml/values.ts";

/** A list of rows, or a block of text. */
export function readRows(node: Node | undefined, report: Report): SourceText[] {
  return itemsOf(node).flatMap((item) => rowsIn(item, report));
}

function isJoined(text: TextNode): boolean {
  const joinsLines = text.style === "folded" || text.style === "plain";
  return joinsLines && asTyped(text).value.trimEnd().includes("\n");
}

function reportJoinedRows(text: TextNode, report: Report): void {
  const slip = text.style === "plain" ? findListSlip(asTyped(text)) : undefined;
  const fact = "YAML joins these lines into one row";
  const hint = 'Start a block of rows with "|", or start each row with "- ".';
  reportCause("needs-quotes", slip, { place: text.place, fact, hint }, report);
}

function rowsIn(node: Node, report: Report): SourceText[] {
  const text = shownText(node, report);
  // A blank row in its place keeps the later rows' numbers right in other errors.
  if (!text) return [fixedText("", node.place)];
  if (isJoined(text)) {
    reportJoinedRows(text, report);
    return [];
  }
  const rows = splitLines(text);
  if (text.style !== "literal") return rows;
  // Nobody can see the spaces at the end of a line in a block, so they do not count.
  const trimmed = rows.map((row) => sliceText(row, 0, row.value.trimEnd().length));
  return trimmed.slice(0, trimmed.findLastIndex((row) => row.value !== "") + 1);
}
