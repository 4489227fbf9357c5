import {
  type AliasEvent,
  COLLECTION_STYLE,
  type Event,
  EVENT_ID,
  type MappingEvent,
  type ScalarEvent,
  type SequenceEvent,
  YAMLException,
} from "js-yaml";
import type { Report } from "../base/diagnostic.ts";
import { enforceLimit, limitSeparators } from "../base/enforce_limits.ts";
import { LIMITS } from "../base/limits.ts";
import type { Source } from "../base/source.ts";
import { listNode, mappingNode } from "./collections.ts";
import { yamlEvents } from "./events.ts";
import type { Node } from "./nodes.ts";
import { explainSyntaxError, explainUnknownAlias, QUOTE_HINT } from "./syntax_errors.ts";
import { emptyNode, textNode } from "./text_node.ts";

export type { Entry, ListNode, MapNode, Node, TextNode } from "./nodes.ts";

/** An alias of a long text costs as much as this many characters for each value. */
const CHARACTERS_PER_VALUE = 32;

/** The document as nodes that know their places; undefined if it is empty or unreadable. */
export function readYaml(source: Source, report: Report): Node | undefined {
  limitSeparators(/[\n,[{]|[-:] /g, source.at(0), report);
  let events;
  try {
    events = yamlEvents(source.text);
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    return explainSyntaxError(source, error.mark?.position ?? 0, error.reason, report);
  }
  return new TreeBuilder(source, report).build(events);
}

interface OpenCollection {
  readonly event: SequenceEvent | MappingEvent;
  readonly valuesBefore: number;
  /** Of a mapping, keys and values in turn. */
  readonly children: Node[];
}

class TreeBuilder {
  readonly #source: Source;
  readonly #report: Report;
  readonly #open: OpenCollection[] = [];
  readonly #anchors = new Map<string, { node: Node; values: number }>();
  #root: Node | undefined;
  /** With each alias counted as what it stands for. */
  #values = 0;
  /** How far the events have come in the text. */
  #offset = 0;

  constructor(source: Source, report: Report) {
    this.#source = source;
    this.#report = report;
  }

  build(events: readonly Event[]): Node | undefined {
    for (const event of events) {
      if (event.type === EVENT_ID.DOCUMENT) continue;
      if (event.type === EVENT_ID.POP) this.#closeCollection();
      else if (event.type === EVENT_ID.SCALAR) this.#addText(event);
      else if (event.type !== EVENT_ID.ALIAS) this.#openCollection(event);
      else if (!this.#addAlias(event)) return undefined;
      if (this.#values > LIMITS.values) {
        const message = `The file has over ${LIMITS.values} values, with its aliases written out`;
        return this.#report.error("limit", this.#source.at(this.#offset), message);
      }
    }
    return this.#root;
  }

  #openCollection(event: SequenceEvent | MappingEvent): void {
    this.#refuseTag(event);
    this.#open.push({ event, valuesBefore: this.#values, children: [] });
    this.#values++;
    this.#offset = event.start;
  }

  #closeCollection(): void {
    const closed = this.#open.pop();
    if (!closed) return;
    const { event, valuesBefore, children } = closed;
    const place = this.#source.at(event.start);
    const flow = event.style === COLLECTION_STYLE.FLOW;
    const node = event.type === EVENT_ID.SEQUENCE
      ? listNode(place, flow, children)
      : mappingNode(place, flow, children, this.#report);
    this.#anchors.set(this.#anchorOf(event), { node, values: this.#values - valuesBefore });
    this.#add(node);
  }

  #addText(event: ScalarEvent): void {
    this.#refuseTag(event);
    const inList = this.#open.at(-1)?.event.type === EVENT_ID.SEQUENCE;
    const node = event.valueStart < 0
      ? emptyNode(this.#source, this.#offset, inList)
      : textNode(this.#source, event);
    const { length } = node.value;
    const what = "characters in this value";
    enforceLimit(length, LIMITS.valueCharacters, what, node.place, this.#report);
    const values = 1 + Math.floor(length / CHARACTERS_PER_VALUE);
    const anchor = this.#anchorOf(event);
    if (anchor) {
      node.strayAnchor = this.#source.at(event.anchorStart - 1);
      this.#anchors.set(anchor, { node, values });
    }
    this.#values += values;
    this.#offset = node.end;
    this.#add(node);
  }

  /** False if it has no anchor. */
  #addAlias(event: AliasEvent): boolean {
    const name = this.#anchorOf(event);
    const target = this.#anchors.get(name);
    if (!target) {
      explainUnknownAlias(name, this.#source.at(event.anchorStart - 1), this.#report);
      return false;
    }
    const { node, values } = target;
    node.aliased = true;
    if (node.kind === "text") node.strayAnchor = undefined;
    this.#values += values;
    this.#offset = event.anchorEnd;
    this.#add(node);
    return true;
  }

  #add(node: Node): void {
    const parent = this.#open.at(-1);
    if (parent) {
      parent.children.push(node);
      return;
    }
    const isEmptyDocument = node.kind === "text" && node.value === "";
    if (isEmptyDocument) return;
    if (this.#root) {
      const message = "A second YAML document starts here";
      this.#report.error("syntax", node.place, message, 'Remove the "---".');
    }
    this.#root ??= node;
  }

  #anchorOf({ anchorStart, anchorEnd }: { anchorStart: number; anchorEnd: number }): string {
    return anchorStart < 0 ? "" : this.#source.text.slice(anchorStart, anchorEnd);
  }

  #refuseTag({ tagStart }: { tagStart: number }): void {
    if (tagStart < 0 || this.#source.text.startsWith("!!str", tagStart)) return;
    const place = this.#source.at(tagStart);
    this.#report.error("needs-quotes", place, 'YAML reads "!" as a tag', QUOTE_HINT);
  }
}
