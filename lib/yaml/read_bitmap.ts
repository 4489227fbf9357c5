import type { Report } from "../base/diagnostic.ts";
import type { Place, SourceText } from "../base/source.ts";
import {
  artLines,
  completeGlyph,
  isArt,
  isRowNumber,
  readArtRow,
  readRowValue,
  withUsualDots,
} from "../glyph/art.ts";
import { type Bitmap, BLANK } from "../glyph/bitmap.ts";
import { asTyped, isPlainText, type ListNode, type Node, type TextNode } from "./nodes.ts";
import { ART_SLIP, findCommentSlip, findSlipInLines, reportCause, type Slip } from "./slips.ts";
import { shownText } from "./values.ts";

const FORMS_HINT = 'Write "|" and then 7 or 8 rows of dots, or a list such as [4, 10, 0x1F, ...].';
const VALUES_HINT = "Write row values in brackets, with plain commas between: [4, 10, 0x1F, ...].";

export function readBitmap(value: Node, place: Place, what: string, report: Report): Bitmap {
  if (value.kind === "list") return readRowList(value, place, what, report);
  if (value.kind === "text" && isRunOfValues(value)) {
    const fact = `Cannot read ${what}: these row values are not a list`;
    report.error("wrong-type", value.place, fact, VALUES_HINT);
    return BLANK;
  }
  if (value.kind === "text" && (value.style === "literal" || value.style === "quoted")) {
    const rows = artLines(value).map((line) => readArtRow(line, what, report));
    return completeGlyph(rows, place, what, report);
  }
  const fact = `Cannot read ${what}: it is neither art nor a list`;
  const seen = { place: value.place, fact, hint: FORMS_HINT };
  reportCause("wrong-type", value.kind === "text" ? findSlip(value) : undefined, seen, report);
  return BLANK;
}

function readRowList({ items }: ListNode, place: Place, what: string, report: Report): Bitmap {
  // Either of these would make the count of rows wrong too.
  const plainItems = items.filter(isPlainText);
  const comment = plainItems.map(findCommentSlip).find(Boolean);
  const run = plainItems.find(isRunOfValues);
  if (comment || run) {
    const fact = `Cannot read ${what}: there is no plain comma between these row values`;
    const seen = { place: run?.place ?? place, fact, hint: VALUES_HINT };
    reportCause("glyph-value", comment, seen, report);
    return BLANK;
  }
  const texts = items.flatMap((item) => rowText(item, report) ?? []);
  if (texts.length < items.length) return BLANK;
  const rows = withUsualDots(texts).map((text) => readRowValue(text, what, report));
  return completeGlyph(rows, place, what, report);
}

/** A comment may follow a value, but an unquoted row of art that starts with "#" is all comment. */
function rowText(item: Node, report: Report): SourceText | undefined {
  return item.kind === "text" && item.value !== "" ? item : shownText(item, report);
}

/** Several numbers in one text, as opposed to art that is drawn with 0 and 1. */
function isRunOfValues({ value }: TextNode): boolean {
  const words = value.split(/[\s,;，、{}()[\]]+/).filter((word) => word !== "");
  return words.length > 1 && words.every(isRowNumber) && !words.every(isArt);
}

function findSlip(text: TextNode): Slip | undefined {
  const { source } = text.place;
  const rowsReadAsComments = /\s+#[#.\-_ ]{4}/y;
  rowsReadAsComments.lastIndex = text.end;
  const isArtStart = text.value === ""
    ? rowsReadAsComments.test(source.text)
    : isArt(text.value.slice(0, 3));
  return isArtStart ? { place: text.place, ...ART_SLIP } : findSlipInLines(asTyped(text));
}
