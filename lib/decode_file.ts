import { Report } from "./diagnostic.ts";
import { Source } from "./source.ts";

/** The encoding that a file's first bytes give away. */
export function sniffEncoding(bytes: Uint8Array): string | undefined {
  const [a, b, c] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return "utf-8";
  if (a === 0xff && b === 0xfe || a && b === 0) return "utf-16le";
  if (a === 0xfe && b === 0xff || a === 0 && b) return "utf-16be";
}

/** The text of a file. Bytes that are not valid in its encoding are an error, never a guess. */
export function decodeFile(file: string, bytes: Uint8Array): string {
  const encoding = sniffEncoding(bytes) ?? "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const source = new Source(file, new TextDecoder(encoding).decode(bytes));
    const report = new Report();
    const place = source.at(Math.max(0, source.text.indexOf("\uFFFD")));
    report.error(
      "encoding",
      place,
      `The file is not ${encoding.toUpperCase()} text`,
      "Save it as UTF-8.",
    );
    throw report.failure();
  }
}
