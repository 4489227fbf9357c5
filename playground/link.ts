// A link carries a project in its fragment, deflated and in base64url. It is a stranger's text.
import { deflateSync, Inflate } from "fflate";
import { OptionError } from "../lib/base/diagnostic.ts";
import { LIMITS } from "../lib/base/limits.ts";

const PREFIX = "#project=";
/** Deflate packs about a thousand to one, so one piece cannot go far past the limit. */
const PIECE_BYTES = 1024;

export function fragmentOf(text: string): string {
  const bytes = deflateSync(new TextEncoder().encode(text), { level: 9 });
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Undefined for a fragment that is no project's. */
export function projectIn(fragment: string): string | undefined {
  if (!fragment.startsWith(PREFIX)) return;
  try {
    const base64 = fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/");
    return inflated(Uint8Array.from(atob(base64), (char) => char.charCodeAt(0)));
  } catch (error) {
    if (error instanceof OptionError) throw error;
    throw new OptionError("The link is damaged, or was cut short.");
  }
}

function inflated(bytes: Uint8Array): string {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  let size = 0;
  const stream = new Inflate((piece, isLast) => {
    size += piece.length;
    if (size > LIMITS.fileBytes) {
      throw new OptionError(`The link's project is larger than ${LIMITS.fileBytes >> 20} MiB.`);
    }
    text += decoder.decode(piece, { stream: !isLast });
  });
  if (bytes.length === 0) throw new RangeError("no data");
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    stream.push(bytes.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= bytes.length);
  }
  return text;
}
