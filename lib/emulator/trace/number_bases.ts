import { quote } from "../../base/wording.ts";
import type { TraceErrors } from "./errors.ts";

/** How Saleae's ASCII form spells what would not show, or would break a row. */
const SPELLED: Readonly<Record<string, number>> = {
  "\\0": 0x00,
  "\\a": 0x07,
  "\\b": 0x08,
  "\\t": 0x09,
  "\\n": 0x0a,
  "\\v": 0x0b,
  "\\f": 0x0c,
  "\\r": 0x0d,
  "' '": 0x20,
  // A bare space, once its cell is trimmed.
  "": 0x20,
  "COMMA": 0x2c,
  "\\\\": 0x5c,
};

const DIGITS: Readonly<Record<string, { pattern: RegExp; prefix: string }>> = {
  hex: { pattern: /^(?:0x)?([\da-f]{1,16})$/i, prefix: "0x" },
  dec: { pattern: /^(\d{1,20})$/, prefix: "" },
  bin: { pattern: /^(?:0b)?([01]{1,64})$/i, prefix: "0b" },
};

/** The lowest 32 bits of a number in `hex`, `dec`, `bin` or `ascii`. */
export function readInBase(text: string, base: string): number | undefined {
  if (base === "ascii") return readMarked(text) ?? readAscii(text);
  const { pattern, prefix } = DIGITS[base]!;
  const digits = text.replaceAll(" ", "").match(pattern)?.[1];
  return digits === undefined ? undefined : Number(BigInt.asUintN(32, BigInt(prefix + digits)));
}

/** A number that shows its own base: `0x4E`, `0b 0100 1110` or `N (0x4E)`. */
function readMarked(text: string): number | undefined {
  const besideAscii = text.match(/\((0x[\da-f]{1,8})\)$/i)?.[1];
  if (besideAscii) return Number(besideAscii);
  if (/^0x/i.test(text)) return readInBase(text, "hex");
  if (/^0b/i.test(text)) return readInBase(text, "bin");
}

/** `N` is 0x4E and `4` is 0x34. Logic 1 writes 8 as `'8'`, and Logic 2 as `\x08`. */
function readAscii(text: string): number | undefined {
  if (Object.hasOwn(SPELLED, text)) return SPELLED[text];
  if (text.length === 1) return text.charCodeAt(0);
  if (/^'\d{1,10}'$/.test(text)) return Number(text.slice(1, -1));
  if (/^\\x[\da-f]{2}$/i.test(text)) return parseInt(text.slice(2), 16);
}

/**
 * Reads the bytes of an analyser's table, in whichever base it was exported. Decimal and ASCII both
 * have cells such as `4`. The addresses tell them apart: in decimal, a device's has two digits.
 */
export class ByteCells {
  readonly #errors: TraceErrors;
  /** What a cell is in that does not show its base. Beside hex or binary, there is no telling. */
  #plainBase?: "ascii" | "dec" = "ascii";

  constructor(errors: TraceErrors) {
    this.#errors = errors;
  }

  read(cell: string): number {
    const byte = this.#parse(cell);
    if (byte !== undefined && byte <= 0xff) return byte;
    const message = `Cannot read ${quote(cell)} as a byte\nExport the table in hex, as in 0x4E.`;
    throw this.#errors.error(message, cell);
  }

  #parse(cell: string): number | undefined {
    const marked = readMarked(cell);
    if (marked !== undefined) this.#plainBase = undefined;
    if (this.#plainBase === undefined) return marked;
    if (/^\d\d+$/.test(cell)) this.#plainBase = "dec";
    return readInBase(cell, this.#plainBase);
  }
}
