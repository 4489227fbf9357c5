// Turns a BDF font's own codes into characters.

export type CharOfCode = (code: number) => string | undefined;

function unicodeChar(code: number): string | undefined {
  const isCodePoint = Number.isInteger(code) && code >= 0 && code <= 0x10ffff;
  return isCodePoint ? String.fromCodePoint(code) : undefined;
}

/** Undefined unless `TextDecoder` knows the label. */
function singleByteCharset(label: string): CharOfCode | undefined {
  try {
    const decoder = new TextDecoder(label);
    return (code) => code === (code & 0xff) ? decoder.decode(Uint8Array.of(code)) : undefined;
  } catch {
    return undefined;
  }
}

/** `head` is all that stands before the first character. */
export function charsetOf(head: string): CharOfCode | undefined {
  const registry = head.match(/CHARSET_REGISTRY +"(.*)"/)?.[1];
  const encoding = head.match(/CHARSET_ENCODING +"(.*)"/)?.[1];
  if (!registry || /10646|unicode/i.test(registry)) return unicodeChar;
  return singleByteCharset(`${registry}-${encoding}`.replace(/^microsoft-/i, ""));
}
