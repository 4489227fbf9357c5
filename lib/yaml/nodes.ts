import type { Place, SourceText } from "../base/source.ts";

interface BaseNode {
  readonly place: Place;
  /** An `*alias` stands for it somewhere. */
  aliased?: boolean;
}

/** Every scalar is text: `Off`, `007` and `1.10` stay as they were typed. */
export interface TextNode extends BaseNode, SourceText {
  readonly kind: "text";
  readonly style: "plain" | "quoted" | "literal" | "folded";
  /** Where its text ends in the source, before any closing quote. */
  readonly end: number;
  /** Where an `&anchor` stands before it that no alias uses. */
  strayAnchor?: Place;
  /** It ends at a comma inside brackets that was surely meant as part of it. */
  cutByComma?: boolean;
}

export interface ListNode extends BaseNode {
  readonly kind: "list";
  readonly flow: boolean;
  readonly items: Node[];
}

export interface MapNode extends BaseNode {
  readonly kind: "map";
  readonly flow: boolean;
  readonly entries: Entry[];
}

export interface Entry {
  readonly key: TextNode;
  readonly value: Node;
  /** It came from another mapping, through `<<`. */
  readonly merged?: boolean;
}

export type Node = TextNode | ListNode | MapNode;

export function isPlainText(node: Node | undefined): node is TextNode & { style: "plain" } {
  return node?.kind === "text" && node.style === "plain";
}

/** Whether a key in braces has no colon after it, and so no value. */
export function isMissingValue(value: Node): boolean {
  return isPlainText(value) && value.value === "" && value.place.source.text[value.end - 1] !== ":";
}

/** A text as it stands in the file, with its line breaks. */
export function asTyped({ place, end }: TextNode): SourceText {
  return place.source.slice(place.offset, end);
}
