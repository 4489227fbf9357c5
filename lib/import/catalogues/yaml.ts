// Catalogues in YAML and in JSON, which YAML includes.
import type { Report } from "../../base/diagnostic.ts";
import { enforceLimit } from "../../base/enforce_limits.ts";
import { LIMITS } from "../../base/limits.ts";
import type { Source, SourceText } from "../../base/source.ts";
import { type MapNode, type Node, readYaml, type TextNode } from "../../yaml/read_yaml.ts";
import { isEmpty, shownText } from "../../yaml/values.ts";
import { type Catalogue, type CatalogueEntry, type ReadOptions, sizeLimitIn } from "./entry.ts";
import { withoutJsonComments } from "./json_comments.ts";
import { isKnownCode } from "./language_names.ts";
import { findLanguage } from "./languages.ts";

const LANGUAGE_CODE = /^[a-z]{2,3}([-_@][A-Za-z\d]{2,8})*$/;

/** What differs between the two. */
interface Dialect {
  /** The plain words that stand for no text. */
  readonly nothing: RegExp;
  readonly expected: string;
  readonly hint: string;
  /** JSON has no comments, anchors or blocks to mind. */
  readonly isYaml: boolean;
}

const JSON_DIALECT: Dialect = {
  nothing: /^null$/,
  expected: "Expected an object of messages",
  hint: 'Write { "key": "text" }, or { "key": { "de": "text" } }.',
  isYaml: false,
};

const YAML_DIALECT: Dialect = {
  nothing: /^(~|null|Null|NULL)$/,
  expected: 'Expected "key: text" lines',
  hint: "Give each text a key of its own, and quote a text that starts with [ or {.",
  isYaml: true,
};

export function readJsonCatalogue(source: Source, options: ReadOptions, report: Report): Catalogue {
  const json = withoutJsonComments(source, report);
  const root = json && readYaml(json, report);
  const entries = new TreeReader(JSON_DIALECT, options, report).read(root);
  return {
    source,
    entries: json === source ? entries : entries.map((one) => placedIn(source, one)),
  };
}

export function readYamlCatalogue(source: Source, options: ReadOptions, report: Report): Catalogue {
  const root = readYaml(source, report);
  return { source, entries: new TreeReader(YAML_DIALECT, options, report).read(root) };
}

/** Moves an entry's places from the copy without comments to the file itself. */
function placedIn(source: Source, entry: CatalogueEntry): CatalogueEntry {
  const texts = entry.texts.map((text): SourceText => ({
    value: text.value,
    placeAt: (index) => source.at(text.placeAt(index).offset),
  }));
  return { ...entry, place: source.at(entry.place.offset), texts };
}

/** Walks nested keys. One level may name languages; the others, joined by dots, name a message. */
class TreeReader {
  readonly #dialect: Dialect;
  readonly #options: ReadOptions;
  readonly #report: Report;
  readonly #entries: CatalogueEntry[] = [];

  constructor(dialect: Dialect, options: ReadOptions, report: Report) {
    this.#dialect = dialect;
    this.#options = options;
    this.#report = report;
  }

  read(root: Node | undefined): CatalogueEntry[] {
    if (root) this.#readNode(root, []);
    return this.#entries;
  }

  #readNode(node: Node, path: readonly string[], language?: string): void {
    const isNamed = path.length > 0;
    if (node.kind === "text" && isNamed) this.#addEntry(node, path, language);
    else if (node.kind !== "map") {
      this.#report.error("wrong-type", node.place, this.#dialect.expected, this.#dialect.hint);
    } else if (isNamed && this.#dialect.isYaml && isTextInBraces(node)) {
      // This asks for the quotes.
      shownText(node, this.#report);
    } else this.#readMap(node, path, language);
  }

  #readMap(map: MapNode, path: readonly string[], language?: string): void {
    const message = path.length > 0 ? describedMessage(map) : undefined;
    if (message) return this.#readNode(message, path, language);
    const byLanguage = language === undefined && this.#hasLanguagesAsKeys(map, path.length === 0);
    for (const { key, value } of map.entries) {
      if (byLanguage) this.#readNode(value, path, key.value);
      else this.#readNode(value, [...path, key.value], language);
    }
  }

  #hasLanguagesAsKeys({ entries }: MapNode, isRoot: boolean): boolean {
    // At the root, "no: Nein" is a message. A language may be still empty, though.
    const holdsMessages = (value: Node): boolean =>
      value.kind === "map" || (this.#dialect.isYaml && isEmpty(value));
    if (isRoot && !entries.every(({ value }) => holdsMessages(value))) return false;
    const keys = entries.map(({ key }) => key.value);
    const { languages } = this.#options;
    if (languages) return keys.some((key) => findLanguage(key, languages));
    if (!keys.every((key) => LANGUAGE_CODE.test(key))) return false;
    return keys.includes("en") || keys.some(isKnownCode) && (isRoot || keys.every(isKnownCode));
  }

  #addEntry(node: TextNode, path: readonly string[], language?: string): void {
    const { place } = node;
    const name = path.join(".").normalize("NFC");
    // Each name repeats the keys above it.
    if (path.length > 1) {
      enforceLimit(
        name.length,
        LIMITS.textCharacters,
        "characters in this key",
        place,
        this.#report,
      );
    }
    const isNothing = node.style === "plain" && this.#dialect.nothing.test(node.value);
    const comment = this.#dialect.isYaml ? commentAfter(node) : undefined;
    const sizeLimit = sizeLimitIn(comment?.value ?? "");
    const texts = isNothing || node.value === "" ? [] : [this.#textOf(node, comment)];
    this.#entries.push({ names: [name], place, language, texts, sizeLimit });
  }

  #textOf(node: TextNode, comment: SourceText | undefined): SourceText {
    if (!this.#dialect.isYaml) return node;
    if (node.style === "literal" || node.style === "folded") {
      // A block ends in a line break that nobody means.
      return { value: node.value.trimEnd(), placeAt: node.placeAt };
    }
    if (!comment || node.style === "quoted") shownText(node, this.#report);
    else if (!sizeLimitIn(comment.value)) {
      this.#report.warn(
        "needs-quotes",
        comment.placeAt(0),
        'YAML reads " #" as the start of a comment, so the text ends here',
        'Put the text in quotes: with the "#" inside them to show it, or after them for a comment.',
      );
    }
    return node;
  }
}

/** As browser extensions have it: `{ "message": ..., "description": ... }`. */
function describedMessage({ entries }: MapNode): Node | undefined {
  const [first, ...others] = entries.filter(({ key }) => key.value !== "description");
  return first?.key.value === "message" && others.length === 0 ? first.value : undefined;
}

/** YAML reads `{temp}`, and the end of `{ en: Yes, please }`, as a key with no value. */
function isTextInBraces({ flow, entries }: MapNode): boolean {
  return flow && entries.some(({ value }) => isEmpty(value));
}

function commentAfter({ place: { source }, end, style }: TextNode): SourceText | undefined {
  if (style !== "plain" && style !== "quoted") return undefined;
  const comment = /["']?[ \t]+(#.*)/y;
  comment.lastIndex = end;
  const text = comment.exec(source.text)?.[1];
  return text ? source.slice(comment.lastIndex - text.length, comment.lastIndex) : undefined;
}
