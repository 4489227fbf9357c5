/**
 * Writes codes as a C string literal that holds exactly those codes. Slot 0 is written as its
 * mirror, 0x08, so that it does not end the string. Escapes are three octal digits, because a hex
 * escape would swallow a following letter.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * assert.equal(cLiteral([0x00, 0xdf, 0x43]), String.raw`"\010\337C"`);
 * ```
 */
export function cLiteral(bytes: Iterable<number>): string {
  let text = "";
  for (const byte of bytes) {
    const char = String.fromCharCode(byte);
    if (byte < 0x20 || byte > 0x7e) text += `\\${(byte || 0x08).toString(8).padStart(3, "0")}`;
    // Two question marks could start a trigraph.
    else if (char === '"' || char === "\\" || char === "?" && text.endsWith("?")) {
      text += `\\${char}`;
    } else text += char;
  }
  return `"${text}"`;
}
