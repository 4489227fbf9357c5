import { OptionError, Report } from "./diagnostic.ts";
import { LIMITS } from "./limits.ts";
import { Source } from "./source.ts";
import { quote } from "./wording.ts";

/** As gettext's header says it, or a comment in the first two lines. */
const DECLARATION =
  /^"Content-Type:.{0,40}charset=(?!CHARSET)([\w-]+)|(?<![^])(?:.*\n)?\W{1,8}(?:en)?coding[:=] *([\w-]+)/m;
const HEAD_BYTES = 4096;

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
  const what = BINARIES.find(([starts]) => starts.some((start) => head.startsWith(start)))?.[1];
  return what && head.includes("\0") ? `This is ${what}` : undefined;
}

function decoded(bytes: Uint8Array, encoding: string): string | undefined {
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

/**
 * The text of a file. Valid Unicode is taken as such, since a legacy text is hardly ever valid by
 * chance and a stale declaration is common. Other bytes need a declaration or `legacy`.
 */
export function decodeFile(file: string, content: string | Uint8Array, legacy?: string): string {
  const fail = (code: string, text: string, message: string, hint?: string): never => {
    const [source, report] = [new Source(file, text), new Report()];
    report.error(code, source.at(Math.max(0, source.text.indexOf("\uFFFD"))), message, hint);
    throw report.failure();
  };
  if (content.length > LIMITS.fileBytes) {
    fail("limit", "", `The file is over ${LIMITS.fileBytes >> 20} MiB`);
  }
  if (typeof content === "string") return content;
  const given = legacy === undefined ? undefined : encodingNamed(legacy);
  const marked = sniffEncoding(content);
  const unicode = decoded(content, marked ?? "utf-8");
  if (unicode !== undefined) return unicode;

  const head = new TextDecoder("latin1").decode(content.subarray(0, HEAD_BYTES));
  const binary = describeBinary(head);
  if (binary) fail("encoding", "", binary);
  const declared = standardName(head.match(DECLARATION)?.slice(1).join("") ?? "");
  const encoding = marked ?? (declared === "utf-8" ? undefined : declared) ?? given ?? "utf-8";
  return decoded(content, encoding) ?? fail(
    "encoding",
    new TextDecoder(encoding).decode(content),
    `The file is not ${encoding.toUpperCase()} text`,
    marked ? "Save it as UTF-8." : ENCODING_HINT,
  );
}
