// What the entries of a gettext PO file mean: its header, names, flags and plural forms.
import type { Report } from "../../base/diagnostic.ts";
import { limitText } from "../../base/enforce_limits.ts";
import { groupBy } from "../../base/group_by.ts";
import type { Source, SourceText } from "../../base/source.ts";
import { type Catalogue, type CatalogueEntry, type ReadOptions, sizeLimitIn } from "./entry.ts";
import { parsePo, type PoEntry } from "./po_syntax.ts";
import { endAtZero, joinTexts, readEscapes, textOfParts, UTF_8 } from "./string_literals.ts";

/** The label in a comment such as `#. MSG_START c=20`. */
const LABEL = /^[A-Za-z_]\w*(?= +c=\d)|^[A-Z][A-Z\d]*_\w+$/;

/** An entry with its strings joined and their escapes read. */
interface PoMessage {
  readonly context?: string;
  readonly msgid: SourceText;
  /** The msgid as a name. */
  readonly id: string;
  readonly plural?: string;
  readonly forms: readonly SourceText[];
  readonly comments: readonly string[];
}

export function readPoCatalogue(source: Source, options: ReadOptions, report: Report): Catalogue {
  const written = parsePo(source, report).filter((entry) => checkComplete(entry, report));
  const header = written.find(isHeader);
  const decoder = decoderFor(charsetOfPo(source.text));
  const read = (entry: PoEntry): PoMessage => readMessage(entry, decoder, options, report);
  const messages = written.filter((entry) => entry !== header).map(read);

  const language = header && languageIn(read(header));
  const byContext = groupBy(messages, ({ context }) => context);
  const byId = groupBy(messages, ({ id }) => id);
  const entries = messages.map((message) => {
    const hasOwnContext = byContext.get(message.context)!.length === 1;
    const hasOwnId = byId.get(message.id)!.length === 1;
    return entryOf(message, namesOf(message, hasOwnContext, hasOwnId), language?.value);
  });
  return { source, entries, languagePlace: language?.placeAt(0) };
}

/** What the header declares, however its strings are broken. `start` is the start of the file. */
export function charsetOfPo(start: string): string | undefined {
  const header = start.match(/^\s{0,80}msgid\s*""\s*msgstr\s*("[^]{0,4096})/m)?.[1] ?? "";
  const charset = header.replace(/"\s*"/g, "").match(/charset=([\w-]+)/)?.[1] ?? "";
  // To TextDecoder, "ASCII" is Windows-1252.
  if (/ascii/i.test(charset)) return undefined;
  try {
    return new TextDecoder(charset).encoding;
  } catch {
    return undefined;
  }
}

function decoderFor(charset: string | undefined): TextDecoder {
  return charset === undefined || charset.startsWith("utf") ? UTF_8 : new TextDecoder(charset);
}

function checkComplete({ strings, place }: PoEntry, report: Report): boolean {
  const hasMsgid = strings.has("msgid");
  const hasMsgstr = [...strings.keys()].some((keyword) => keyword.startsWith("msgstr"));
  if (hasMsgid && hasMsgstr) return true;
  report.error("syntax", place, `This entry has no ${hasMsgid ? "msgstr" : "msgid"}`);
  return false;
}

function isHeader({ strings }: PoEntry): boolean {
  return !strings.has("msgctxt") && strings.get("msgid")!.every(({ value }) => value === "");
}

function languageIn({ forms: [header] }: PoMessage): SourceText | undefined {
  const match = header?.value.match(/^Language:[ \t]*(\S+)/im);
  if (!match) return undefined;
  return { value: match[1]!, placeAt: () => header!.placeAt(match.index!) };
}

function readMessage(
  { strings, comments }: PoEntry,
  decoder: TextDecoder,
  options: ReadOptions,
  report: Report,
): PoMessage {
  const texts = new Map<string, SourceText>();
  for (const [keyword, literals] of strings) {
    const text = readString(literals, decoder, options, report);
    if (keyword === "msgid_plural") limitText(text, text.placeAt(0), report);
    texts.set(keyword, text);
  }
  const msgid = texts.get("msgid")!;
  return {
    context: texts.get("msgctxt")?.value.normalize("NFC"),
    msgid,
    id: msgid.value.normalize("NFC"),
    plural: texts.get("msgid_plural")?.value,
    forms: pluralForms(texts),
    comments,
  };
}

function readString(
  literals: readonly SourceText[],
  decoder: TextDecoder,
  { writeRomCode }: ReadOptions,
  report: Report,
): SourceText {
  const start = literals[0]!.placeAt(0);
  const hasEscapes = literals.some(({ value }) => value.includes("\\"));
  if (!hasEscapes) return joinTexts(literals, start);
  const parts = literals.flatMap((literal) => endAtZero(readEscapes(literal, report), report));
  const { text, hasRomCodes } = textOfParts(parts, start, decoder, writeRomCode);
  if (hasRomCodes) {
    const charset = decoder.encoding.toUpperCase();
    const fact = `These escapes are not ${charset} text, so they are taken as codes of the ROM`;
    const hint = "Write the characters themselves, or name their charset in the header.";
    report.warn("encoding", start, fact, hint);
  }
  return text;
}

/** The one `msgstr`, or the plural forms `msgstr[0]`, `msgstr[1]` and so on, in that order. */
function pluralForms(texts: ReadonlyMap<string, SourceText>): SourceText[] {
  const only = texts.get("msgstr");
  if (only) return [only];
  const indexOf = (keyword: string): number => Number(keyword.replace(/\D/g, ""));
  return [...texts.keys()]
    .filter((keyword) => keyword.startsWith("msgstr"))
    .sort((a, b) => indexOf(a) - indexOf(b))
    .map((keyword) => texts.get(keyword)!);
}

function entryOf(message: PoMessage, names: string[], language?: string): CatalogueEntry {
  const { msgid, context, plural, forms, comments } = message;
  const flags = flagsIn(comments);
  // msgfmt drops an entry whose first form is empty, whatever the other forms hold.
  const isTranslated = !flags.includes("fuzzy") && forms[0]!.value !== "";
  return {
    names,
    place: msgid.placeAt(0),
    language,
    texts: isTranslated ? forms : [],
    original: msgid,
    context,
    printf: { isFormat: isCFormat(flags), plural, hasSeveralForms: forms.length > 1 },
    sizeLimit: sizeLimitIn(notesIn(comments).join(" ")),
  };
}

/** msgfmt heeds only the last line of flags. */
function flagsIn(comments: readonly string[]): string[] {
  const line = comments.findLast((comment) => /^#[,!]/.test(comment));
  return line ? line.slice(2).split(/[\s,]+/) : [];
}

function isCFormat(flags: readonly string[]): boolean | undefined {
  const flag = flags.findLast((flag) => /^(no-|possible-|impossible-)?c-format$/.test(flag));
  return flag === undefined ? undefined : flag === "c-format" || flag === "possible-c-format";
}

/** The comments from the source code, which start with `#.`. */
function notesIn(comments: readonly string[]): string[] {
  return comments.filter((comment) => comment.startsWith("#.")).map((note) => note.slice(2).trim());
}

function namesOf(
  { context, id, comments }: PoMessage,
  hasOwnContext: boolean,
  hasOwnId: boolean,
): string[] {
  const label = notesIn(comments)[0]?.match(LABEL)?.[0];
  const names = label ? [label] : [];
  if (context === undefined) return [...names, id];
  if (hasOwnContext) names.push(context);
  names.push(`${context}|${id}`);
  if (hasOwnId) names.push(id);
  return names;
}
