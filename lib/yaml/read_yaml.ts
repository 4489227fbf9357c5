import { EVENT_ID, getScalarValue, SCALAR_STYLE, type ScalarEvent, YAMLException } from "js-yaml";
import type { Report } from "../base/diagnostic.ts";
import { enforceLimit, limitSeparators } from "../base/enforce_limits.ts";
import { LIMITS } from "../base/limits.ts";
import type { Place, Source, SourceText } from "../base/source.ts";
import { quote } from "../base/wording.ts";
import { yamlEvents } from "./events.ts";
import { explainSyntaxError, QUOTE_HINT } from "./syntax_errors.ts";

/** Every scalar is text: `Off`, `007` and `1.10` stay as they were typed. */
export interface TextNode extends SourceText {
  readonly kind: "text";
  readonly place: Place;
  readonly style: "plain" | "quoted" | "literal" | "folded";
  /** Where its text ends in the source, before any closing quote. */
  readonly end: number;
  /** Where an `&anchor` stands before it that no alias uses. */
  strayAnchor?: Place;
}

export interface ListNode {
  readonly kind: "list";
  readonly place: Place;
  readonly flow: boolean;
  readonly items: Node[];
}

export interface MapNode {
  readonly kind: "map";
  readonly place: Place;
  readonly flow: boolean;
  readonly entries: Entry[];
}

export interface Entry {
  readonly key: TextNode;
  readonly value: Node;
}

export type Node = TextNode | ListNode | MapNode;

interface Open {
  readonly node: ListNode | MapNode;
  readonly anchor: string;
  readonly valuesBefore: number;
  readonly keys: Map<string, TextNode>;
  key?: Node;
}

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

  const open: Open[] = [];
  const anchors = new Map<string, { node: Node; values: number }>();
  let root: Node | undefined;
  let values = 0;
  let reached = 0;

  const add = (node: Node): void => {
    const parent = open.at(-1);
    if (!parent) {
      if (node.kind === "text" && node.value === "") return;
      if (root) {
        report.error(
          "syntax",
          node.place,
          "A second YAML document starts here",
          'Remove the "---".',
        );
      }
      root ??= node;
    } else if (parent.node.kind === "list") parent.node.items.push(node);
    else if (!parent.key) parent.key = node;
    else {
      addEntry(parent.node, parent.keys, parent.key, node, report);
      parent.key = undefined;
    }
  };

  for (const event of events) {
    if (event.type === EVENT_ID.DOCUMENT) continue;
    if (event.type === EVENT_ID.POP) {
      const closed = open.pop();
      if (!closed) continue;
      anchors.set(closed.anchor, { node: closed.node, values: values - closed.valuesBefore });
      add(closed.node);
      continue;
    }
    const anchor = event.anchorStart < 0
      ? ""
      : source.text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) {
      const target = anchors.get(anchor);
      const place = source.at(event.anchorStart - 1);
      if (!target) {
        const message = `YAML reads ${
          quote(`*${anchor}`)
        } as an alias, and there is no such anchor`;
        return report.error("needs-quotes", place, message, QUOTE_HINT);
      }
      if (target.node.kind === "text") target.node.strayAnchor = undefined;
      values += target.values;
      reached = event.anchorEnd;
      add(target.node);
    } else {
      if (event.tagStart >= 0 && !source.text.startsWith("!!str", event.tagStart)) {
        report.error(
          "needs-quotes",
          source.at(event.tagStart),
          'YAML reads "!" as a tag',
          QUOTE_HINT,
        );
      }
      if (event.type === EVENT_ID.SCALAR) {
        const node = textNode(source, event, reached, open.at(-1)?.node.kind === "list");
        enforceLimit(
          node.value.length,
          LIMITS.valueCharacters,
          "characters in this value",
          node.place,
          report,
        );
        const size = 1 + Math.floor(node.value.length / CHARACTERS_PER_VALUE);
        if (anchor) node.strayAnchor = source.at(event.anchorStart - 1);
        anchors.set(anchor, { node, values: size });
        values += size;
        reached = node.end;
        add(node);
      } else {
        const common = { place: source.at(event.start), flow: event.style === 2 };
        const node: Node = event.type === EVENT_ID.SEQUENCE
          ? { kind: "list", items: [], ...common }
          : { kind: "map", entries: [], ...common };
        open.push({ node, anchor, valuesBefore: values++, keys: new Map() });
        reached = event.start;
      }
    }
    if (values > LIMITS.values) {
      const message = `The file has over ${LIMITS.values} values, with its aliases written out`;
      return report.error("limit", source.at(reached), message);
    }
  }
  return root;
}

function addEntry(
  map: MapNode,
  keys: Map<string, TextNode>,
  key: Node,
  value: Node,
  report: Report,
): void {
  if (key.kind !== "text") {
    return report.error("needs-quotes", key.place, "YAML does not read this as text", QUOTE_HINT);
  }
  const name = key.value.normalize("NFC");
  const first = keys.get(name);
  if (first) {
    const { line } = first.place.source.lineAt(first.place.offset);
    const message = `Duplicate key ${quote(name)}: it is on line ${line} too`;
    return report.error("duplicate-key", key.place, message, "Rename or remove one of the two.");
  }
  keys.set(name, key);
  map.entries.push({ key, value });
}

function textNode(source: Source, event: ScalarEvent, reached: number, inList: boolean): TextNode {
  if (event.valueStart < 0) {
    // An empty value has no place of its own: it stands after its "-" or ":".
    const marker = inList ? /(?:#.*\n|[^#\x2D])*-/y : /["']? *:/y;
    marker.lastIndex = reached;
    const end = marker.test(source.text) ? marker.lastIndex : reached;
    const place = source.at(end);
    return { kind: "text", style: "plain", value: "", place, end, placeAt: () => place };
  }
  const value = getScalarValue(source.text, event);
  const style = event.style === SCALAR_STYLE.PLAIN
    ? "plain"
    : event.style === SCALAR_STYLE.LITERAL_BLOCK
    ? "literal"
    : event.style === SCALAR_STYLE.FOLDED_BLOCK
    ? "folded"
    : "quoted";
  let offsets: Int32Array | undefined;
  const placeAt = (index: number): Place => {
    if (event.fast) return source.at(event.valueStart + index);
    offsets ??= sourceOffsets(source.text, event, value);
    return source.at(offsets[Math.min(index, value.length)]!);
  };
  const place = source.at(Math.min(event.valueEnd, event.valueStart + Math.max(0, event.indent)));
  return { kind: "text", style, value, place, end: event.valueEnd, placeAt };
}

const ESCAPE_LENGTHS: Readonly<Record<string, number>> = { x: 4, u: 6, U: 10 };

/** Where each character of a value stands in the source, past indentation and escapes. */
function sourceOffsets(text: string, event: ScalarEvent, value: string): Int32Array {
  const offsets = new Int32Array(value.length + 1);
  let at = event.valueStart;
  for (let index = 0; index <= value.length; index++) {
    if (text[at - 1] === "\n") {
      for (let n = event.indent < 0 ? Infinity : event.indent; n > 0 && text[at] === " "; n--) at++;
    }
    offsets[index] = Math.min(at, event.valueEnd);
    if (event.style === SCALAR_STYLE.DOUBLE_QUOTED && text[at] === "\\") {
      at += ESCAPE_LENGTHS[text[at + 1]!] ?? 2;
    } else at += event.style === SCALAR_STYLE.SINGLE_QUOTED && text[at] === "'" ? 2 : 1;
  }
  return offsets;
}
