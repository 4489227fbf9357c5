import type { Report } from "../../base/diagnostic.ts";
import { enforceLimit, limitSeparators } from "../../base/enforce_limits.ts";
import { groupBy } from "../../base/group_by.ts";
import { LIMITS } from "../../base/limits.ts";
import type { Place, Source, SourceText } from "../../base/source.ts";
import { quote } from "../../base/wording.ts";
import { type CatalogueEntry, sizeLimitIn } from "./entry.ts";

const STATEMENT = /^(msgctxt|msgid_plural|msgid|msgstr(?:\[\d+\])?)?\s*"([^"\\]*(?:\\.[^"\\]*)*)"$/;
const ESCAPE = /\\(x[\da-fA-F]{1,2}|[0-7]{1,3}|.)/g;
const ESCAPED: Readonly<Record<string, string>> = {
  n: "\n",
  t: "\t",
  r: "\r",
  '"': '"',
  "'": "'",
  "\\": "\\",
};

/** A string that may go on over several lines, and that keeps the place of each stretch. */
class PoString implements SourceText {
  value = "";
  readonly #source: Source;
  readonly #stretches: [index: number, offset: number][] = [];

  constructor(source: Source) {
    this.#source = source;
  }

  append(raw: string, offset: number, report: Report): void {
    let done = 0;
    const copyUpTo = (end: number): void => {
      this.#stretches.push([this.value.length, offset + done]);
      this.value += raw.slice(done, end);
    };
    for (const { 0: escape, 1: code, index } of raw.includes("\\") ? raw.matchAll(ESCAPE) : []) {
      copyUpTo(index);
      done = index + escape.length;
      const byte = code![0] === "x" ? parseInt(code!.slice(1), 16) : parseInt(code!, 8);
      const char = ESCAPED[code!] ?? (byte < 0x80 ? String.fromCharCode(byte) : undefined);
      if (char === undefined) {
        const message = `Cannot read the escape ${quote(escape)}`;
        report.error(
          "syntax",
          this.#source.at(offset + index),
          message,
          "Write the character itself.",
        );
      }
      this.value += char ?? "?";
    }
    copyUpTo(raw.length);
  }

  placeAt(index: number): Place {
    const [start, offset] = this.#stretches.findLast(([start]) => start <= index)!;
    return this.#source.at(offset + index - start);
  }
}

interface Block {
  readonly place: Place;
  readonly comments: string[];
  readonly strings: Map<string, PoString>;
  fuzzy: boolean;
}

function readBlocks(source: Source, report: Report): Block[] {
  const blocks: Block[] = [];
  let block: Block | undefined;
  let string: PoString | undefined;
  let next = 0;
  limitSeparators(/[\n\\]/g, source.at(0), report);
  for (const raw of source.text.split("\n")) {
    const line = raw.trim();
    const offset = next + raw.indexOf(line);
    next += raw.length + 1;
    if (line === "") continue;
    // Comments, too, belong to the obsolete entry after them.
    if (line.startsWith("#~")) {
      block = string = undefined;
      continue;
    }
    const [statement, keyword, text] = line[0] === "#" ? [] : line.match(STATEMENT) ?? [];
    const starts = line[0] === "#" || keyword === "msgctxt" || keyword === "msgid";
    if (!block || starts && block.strings.has("msgid")) {
      blocks.push(
        block = { place: source.at(offset), comments: [], strings: new Map(), fuzzy: false },
      );
    }
    enforceLimit(blocks.length, LIMITS.catalogueEntries, "entries", block.place, report);
    if (line.startsWith("#.")) block.comments.push(line.slice(2).trim());
    if (line.startsWith("#,")) block.fuzzy ||= /\bfuzzy\b/.test(line);
    if (line[0] === "#") continue;
    if (!statement || (keyword ? block.strings.has(keyword) : !string)) {
      const hint = 'Expected msgctxt, msgid or msgstr, once each, with text in "quotes".';
      report.error("syntax", source.at(offset), "Cannot read this line of the PO file", hint);
      return [];
    }
    if (keyword) block.strings.set(keyword, string = new PoString(source));
    string!.append(text!, offset + line.length - 1 - text!.length, report);
  }
  return blocks.filter(({ strings }) => strings.size > 0);
}

export function readPo(source: Source, report: Report): CatalogueEntry[] {
  const blocks = readBlocks(source, report);
  const valueOf = ({ strings }: Block, keyword: string): string | undefined =>
    strings.get(keyword)?.value.normalize("NFC");
  const header = blocks.find((block) => valueOf(block, "msgid") === "");
  const language = header && valueOf(header, "msgstr")?.match(/^Language: *(\S+)/im)?.[1];
  const byContext = groupBy(blocks, (block) => valueOf(block, "msgctxt"));
  const byId = groupBy(blocks, (block) => valueOf(block, "msgid"));

  return blocks.flatMap((block): CatalogueEntry[] => {
    const original = block.strings.get("msgid");
    const forms = [...block.strings].filter(([keyword]) => keyword.startsWith("msgstr"));
    if (!original || forms.length === 0) {
      report.error("syntax", block.place, `This entry has no ${original ? "msgstr" : "msgid"}`);
      return [];
    }
    if (block === header) return [];
    const [id, context] = [valueOf(block, "msgid")!, valueOf(block, "msgctxt")];
    const names = [
      block.comments[0]?.match(/^[A-Za-z_]\w*(?= +c=\d)|^[A-Z][A-Z\d]*_\w+$/)?.[0],
      byContext.get(context)!.length === 1 ? context : undefined,
      context === undefined ? id : `${context}|${id}`,
      context !== undefined && byId.get(id)!.length === 1 ? id : undefined,
    ];
    return [{
      names: names.filter((name) => name !== undefined),
      place: original.placeAt(0),
      language,
      texts: block.fuzzy ? [] : forms.map(([, text]) => text).filter(({ value }) => value !== ""),
      original,
      context,
      sizeLimit: sizeLimitIn(block.comments.join(" ")),
    }];
  });
}
