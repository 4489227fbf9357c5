import { type InputError, OptionError, Report } from "./diagnostic.ts";
import { LIMITS } from "./limits.ts";
import { type Place, Source, type SourceText } from "./source.ts";
import { quote } from "./wording.ts";

/** As gettext's header says it, or a comment in the first two lines. */
const DECLARATION =
  /^"Content-Type:.{0,40}charset=(?!CHARSET)([\w-]+)|(?<![^])(?:.*\n)?\W{1,8}(?:en)?coding[:=] *([\w-]+)/m;
const HEAD_BYTES = 4096;
/** What a decoder puts in place of bytes that it cannot decode. */
const REPLACEMENT = "\uFFFD";

export const ENCODING_HINT = "Save it as UTF-8, or name its encoding: --encoding windows-1252, " +
  "windows-1251 or shift_jis.";

/** The encoding that a file's first bytes give away. */
export function sniffEncoding(bytes: Uint8Array): string | undefined {
  const [a, b, c] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return "utf-8";
  if (a === 0xff && b === 0xfe || a && b === 0) return "utf-16le";
  if (a === 0xfe && b === 0xff || a === 0 && b) return "utf-16be";
}

const BINARIES: readonly (readonly [starts: readonly string[], what: string])[] = [
  [
    ["PK\x03\x04"],
    "a zip archive, such as a workbook or an analyser's session\nExport it as VCD or CSV.",
  ],
  [["\x7FELF"], "an ELF file\nConvert it: avr-objcopy -O ihex sketch.elf sketch.hex"],
  [["\xDE\x12\x04"], "a compiled catalogue\nName the .po file that it was made from."],
  [["BM", "GIF8", "\xFF\xD8\xFF"], "an image, but no PNG\nSave it as PNG."],
];

/** What to say of a file that is no text, by its first bytes. */
export function describeBinary(head: string): string | undefined {
  if (!head.includes("\0")) return undefined;
  for (const [starts, what] of BINARIES) {
    if (starts.some((start) => head.startsWith(start))) return `This is ${what}`;
  }
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function standardName(label: string): string | undefined {
  try {
    return new TextDecoder(label.replace(/^cp-?932$|^sjis$/i, "shift_jis")).encoding;
  } catch {
    return undefined;
  }
}

export function encodingNamed(label: string): string {
  const name = standardName(label);
  if (name) return name;
  throw new OptionError(
    `Unknown encoding ${quote(label)}. Try windows-1252, windows-1251 or shift_jis.`,
  );
}

/** Why some of a file's bytes could not be decoded, as an error says it. */
interface Misfit {
  readonly fact: string;
  readonly hint: string;
}

/** In any other source, U+FFFD is a character that the file really has. */
class PartlyDecodedSource extends Source {
  readonly misfit: Misfit;
  readonly #refusals = new WeakMap<Report, Place>();

  constructor(file: string, text: string, misfit: Misfit) {
    super(file, text);
    this.misfit = misfit;
  }

  /** One mend serves the whole file, so each further error repeats the first, and shows as one. */
  refuse(place: Place, report: Report): void {
    const first = this.#refusals.get(report) ?? place;
    this.#refusals.set(report, first);
    report.error("encoding", first, this.misfit.fact, this.misfit.hint);
  }
}

function failure(code: string, place: Place, fact: string, hint?: string): InputError {
  const report = new Report();
  report.error(code, place, fact, hint);
  return report.failure();
}

function failureAtFirstBadByte(source: PartlyDecodedSource): InputError {
  const place = source.at(source.text.indexOf(REPLACEMENT));
  return failure("encoding", place, source.misfit.fact, source.misfit.hint);
}

/** The legacy encoding that a file's head names. */
function declaredEncoding(head: string): string | undefined {
  const [, inGettextHeader, inComment] = head.match(DECLARATION) ?? [];
  const name = standardName(inGettextHeader ?? inComment ?? "");
  return name === "utf-8" ? undefined : name;
}

/**
 * Valid Unicode is taken as such, since a legacy text is hardly ever valid by chance and a stale
 * declaration is common. Other bytes need a declaration or `legacy`.
 */
function decode(
  file: string,
  content: string | Uint8Array,
  legacy: string | undefined,
): string | PartlyDecodedSource {
  const wholeFile = new Source(file, "").at(0);
  if (content.length > LIMITS.fileBytes) {
    throw failure("limit", wholeFile, `The file is over ${LIMITS.fileBytes >> 20} MiB`);
  }
  if (typeof content === "string") return content;
  const given = legacy === undefined ? undefined : encodingNamed(legacy);
  const marked = sniffEncoding(content);
  const unicode = decodeStrictly(content, marked ?? "utf-8");
  if (unicode !== undefined) return unicode;

  const head = new TextDecoder("latin1").decode(content.subarray(0, HEAD_BYTES));
  const binary = describeBinary(head);
  if (binary) throw failure("encoding", wholeFile, binary);
  const encoding = marked ?? declaredEncoding(head) ?? given ?? "utf-8";
  const text = decodeStrictly(content, encoding);
  if (text !== undefined) return text;
  return new PartlyDecodedSource(file, new TextDecoder(encoding).decode(content), {
    fact: `The file is not ${encoding.toUpperCase()} text`,
    hint: marked ? "Save it as UTF-8." : ENCODING_HINT,
  });
}

/** The text of a file, all of whose bytes must be in its encoding. */
export function decodeFile(file: string, content: string | Uint8Array, legacy?: string): string {
  const decoded = decode(file, content, legacy);
  if (typeof decoded === "string") return decoded;
  throw failureAtFirstBadByte(decoded);
}

/**
 * As `decodeFile`, but bytes that cannot be decoded become U+FFFD, so that a comment may have them.
 * The reader then calls `checkDecoded` on each text that it uses.
 */
export function decodeLoosely(file: string, content: string | Uint8Array, legacy?: string): Source {
  const decoded = decode(file, content, legacy);
  if (typeof decoded === "string") return new Source(file, decoded);
  const isBinary = decoded.text.includes("\0");
  if (isBinary) throw failureAtFirstBadByte(decoded);
  return decoded;
}

/**
 * False if a text from `decodeLoosely` has bytes that could not be decoded. It reports the error of
 * `decodeFile` at the first of them, once for each file.
 */
export function checkDecoded(text: SourceText, report: Report): boolean {
  const index = text.value.indexOf(REPLACEMENT);
  if (index < 0) return true;
  const place = text.placeAt(index);
  const { source } = place;
  if (!(source instanceof PartlyDecodedSource)) return true;
  source.refuse(place, report);
  return false;
}
