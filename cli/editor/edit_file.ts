import { OptionError } from "../../lib/base/diagnostic.ts";
import { sniffEncoding } from "../../lib/base/encodings.ts";
import { groupBy } from "../../lib/base/group_by.ts";

const BYTE_ORDER_MARK = "\uFEFF";

/** Changes a file's text, and keeps its encoding, its mark and its line ends. */
export function editFile(bytes: Uint8Array, change: (text: string) => string): Uint8Array {
  const encoding = sniffEncoding(bytes) ?? "utf-8";
  const old = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  if (encode(old, encoding).length !== bytes.length || old.includes("\uFFFD")) {
    throw new OptionError("The editor writes only Unicode. Save the project as UTF-8 first.");
  }
  const mark = old.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
  const edited = withLineEndsOf(old.slice(mark.length), change(old));
  return encode(mark + edited, encoding);
}

function encode(text: string, encoding: string): Uint8Array {
  if (encoding === "utf-8") return new TextEncoder().encode(text);
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let i = 0; i < text.length; i++) {
    view.setUint16(2 * i, text.charCodeAt(i), encoding === "utf-16le");
  }
  return new Uint8Array(view.buffer);
}

/** A line that was there keeps its own end, and a new one ends as the first line does. */
function withLineEndsOf(old: string, edited: string): string {
  const oldLines = groupBy(old.matchAll(/([^\r\n]*)(\r\n|\r|\n|$)/g), ([, line]) => line);
  const usualEnd = old.match(/\r\n|\r|\n/)?.[0] ?? "\n";
  return edited.replace(/([^\n]*)(\n|$)/g, (_, line, end) => {
    if (end === "") return line;
    const ownEnd = oldLines.get(line)?.shift()?.[2];
    return line + (ownEnd || usualEnd);
  });
}
