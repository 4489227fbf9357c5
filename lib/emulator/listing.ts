import { hex, hexByte, quote } from "../base/wording.ts";
import { rowArt } from "../glyph/bitmap.ts";
import type { Rom } from "../hardware/rom.ts";
import { decodeCells } from "../text/decode.ts";
import type { Transfer } from "./controller/chip.ts";

const either = (bit: number, on: string, off: string): string => bit ? on : off;

/** By the command's highest set bit. */
const COMMANDS: readonly ((byte: number) => string)[] = [
  () => "Clear",
  () => "Home",
  (b) =>
    `Entry mode: count ${either(b & 2, "up", "down")}${either(b & 1, ", shift the display", "")}`,
  (b) =>
    `Display ${either(b & 4, "on", "off")}, cursor ${either(b & 2, "on", "off")}, blink ${
      either(b & 1, "on", "off")
    }`,
  (b) =>
    `${either(b & 8, "Shift the display", "Move the cursor")} ${either(b & 4, "right", "left")}`,
  (b) =>
    `Function set: ${either(b & 16, "8", "4")}-bit, ${
      either(b & 8, "two lines", `one line of 5x${either(b & 4, "10", "8")}`)
    }`,
  (b) => `Set CGRAM address ${hexByte(b & 0x3f)} (slot ${b >> 3 & 7}, row ${b & 7})`,
  (b) => `Set DDRAM address ${hexByte(b & 0x7f)}`,
];

/** One line of a decoded listing. */
export function describeTransfer(transfer: Transfer, rom: Rom): string {
  const { atNs, controller, rs, read, byte } = transfer;
  const which = controller === undefined ? "" : `E${controller + 1} `;
  const time = `${(atNs / 1e6).toFixed(3)} ms`.padStart(13);
  return `${time}  ${which}${read ? "R" : rs ? "D" : "C"}:${hex(byte)}  ${meaning(transfer, rom)}`;
}

function meaning({ rs, read, byte, address, lost }: Transfer, rom: Rom): string {
  if (lost) return "LOST: the controller was busy";
  if (read && !rs) {
    return `Status: ${either(byte & 0x80, "busy", "ready")}, address ${hexByte(byte & 0x7f)}`;
  }
  if (!address) return byte === 0 ? "No instruction" : COMMANDS[31 - Math.clz32(byte)]!(byte);
  const shown = address.target === "cgram" ? rowArt(byte) : quote(decodeCells([byte], rom)[0]!);
  return `${shown} ${read ? "from" : "to"} ${address.target.toUpperCase()} ${
    hexByte(address.value)
  }`;
}
