// Turns a BDF font's own codes into characters.

export type CharOfCode = (code: number) => string | undefined;

/** The upper halves of the DOS code pages that `TextDecoder` lacks. */
const DOS_PAGES: Readonly<Record<string, string>> = {
  437: "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
    "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00A0",
  850: "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐" +
    "└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00AD±‗¾¶§÷¸°¨·¹³²■\u00A0",
  852: "ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐" +
    "└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\u00AD˝˛ˇ˘§÷¸°¨˙űŘř■\u00A0",
};
/** What a PC shows for the control codes, from 1. */
const DOS_SYMBOLS = "☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";
const DOS_HOUSE = 0x7f;
/** With the empty one before its first dash. */
const X11_NAME_FIELDS = 15;
const UNICODE = /10646|unicode/i;

/** X11's names for what `TextDecoder` calls otherwise. */
const ALIASES: readonly (readonly [RegExp, string])[] = [
  [/^(iso646|ascii|us-ascii)/i, "ascii"],
  [/^jisx0201/i, "shift_jis"],
  [/^(apple|mac)-?roman/i, "macintosh"],
  [/^tis-?620/i, "tis-620"],
];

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

function dosCharset(upperHalf: string): CharOfCode {
  return (code) => {
    if (code < 0x20) return DOS_SYMBOLS[code - 1];
    if (code === DOS_HOUSE) return "⌂";
    return code < 0x80 ? unicodeChar(code) : upperHalf[code - 0x80];
  };
}

/** Such as `ISO8859-2`: from the font's properties, or else from the end of its X11 name. */
export function charsetNameOf(head: string): string {
  const property = (name: string): string | undefined =>
    head.match(new RegExp(`^${name}[ \\t]+"?([^"\\n]*)`, "m"))?.[1]?.trim();
  const registry = property("CHARSET_REGISTRY");
  if (registry) return [registry, property("CHARSET_ENCODING")].filter(Boolean).join("-");
  const fields = property("FONT")?.split("-") ?? [];
  return fields.length === X11_NAME_FIELDS ? fields.slice(-2).filter(Boolean).join("-") : "";
}

/** A font that names none is taken to be in Unicode. */
export function charsetNamed(name: string): CharOfCode | undefined {
  if (name === "" || UNICODE.test(name) || /^utf-?8/i.test(name)) return unicodeChar;
  const page = name.match(/(?<!\d)(437|8\d\d|125\d)(?!\d)/)?.[1];
  if (page && DOS_PAGES[page]) return dosCharset(DOS_PAGES[page]);
  if (page) return singleByteCharset(`cp${page}`);
  const alias = ALIASES.find(([pattern]) => pattern.test(name))?.[1];
  return singleByteCharset(alias ?? name.replace(/^microsoft-/i, ""));
}

/** Font editors name a character `uni0151` or `U+0151`. */
export function charOfName(name: string): string | undefined {
  const digits = name.match(/^(?:uni|U\+)([\dA-F]{4,5})$/i)?.[1];
  return digits && unicodeChar(parseInt(digits, 16));
}

export function charsetOfVersion01(head: string): CharOfCode | undefined {
  const registry = head.match(/CHARSET_REGISTRY +"(.*)"/)?.[1];
  const encoding = head.match(/CHARSET_ENCODING +"(.*)"/)?.[1];
  if (!registry || UNICODE.test(registry)) return unicodeChar;
  return singleByteCharset(`${registry}-${encoding}`.replace(/^microsoft-/i, ""));
}
