import { hex, hexByte, quote } from "../base/wording.ts";
import { rowArt } from "../glyph/bitmap.ts";
import type { Rom } from "../hardware/rom.ts";
import { decodeCells } from "../text/decode.ts";
import type { Transfer } from "./controller/chip.ts";

const onOrOff = (bit: number): string => bit ? "on" : "off";

function describeEntryMode(byte: number): string {
  const direction = byte & 0x02 ? "up" : "down";
  const shift = byte & 0x01 ? ", shift the display" : "";
  return `Entry mode: count ${direction}${shift}`;
}

function describeDisplayControl(byte: number): string {
  return `Display ${onOrOff(byte & 4)}, cursor ${onOrOff(byte & 2)}, blink ${onOrOff(byte & 1)}`;
}

function describeShift(byte: number): string {
  const action = byte & 0x08 ? "Shift the display" : "Move the cursor";
  return `${action} ${byte & 0x04 ? "right" : "left"}`;
}

function describeFunctionSet(byte: number): string {
  const bits = byte & 0x10 ? 8 : 4;
  const font = byte & 0x04 ? "5x10" : "5x8";
  const lines = byte & 0x08 ? "two lines" : `one line of ${font}`;
  return `Function set: ${bits}-bit, ${lines}`;
}

function describeCommand(byte: number): string {
  if (byte & 0x80) return `Set DDRAM address ${hexByte(byte & 0x7f)}`;
  if (byte & 0x40) {
    return `Set CGRAM address ${hexByte(byte & 0x3f)} (slot ${byte >> 3 & 7}, row ${byte & 7})`;
  }
  if (byte & 0x20) return describeFunctionSet(byte);
  if (byte & 0x10) return describeShift(byte);
  if (byte & 0x08) return describeDisplayControl(byte);
  if (byte & 0x04) return describeEntryMode(byte);
  if (byte & 0x02) return "Home";
  return byte === 1 ? "Clear" : "No instruction";
}

function meaningOf({ rs, read, byte, address, lost, meaning }: Transfer, rom: Rom): string {
  if (lost) return "LOST: the controller was busy";
  if (read && !rs) {
    return `Status: ${byte & 0x80 ? "busy" : "ready"}, address ${hexByte(byte & 0x7f)}`;
  }
  if (!address) return meaning ?? describeCommand(byte);
  const shown = address.target === "cgram" ? rowArt(byte) : quote(decodeCells([byte], rom)[0]!);
  const place = `${address.target.toUpperCase()} ${hexByte(address.value)}`;
  return `${shown} ${read ? "from" : "to"} ${place}`;
}

function letterOf({ rs, read }: Transfer): string {
  if (read) return "R";
  return rs ? "D" : "C";
}

/** One line of a decoded listing. */
export function describeTransfer(transfer: Transfer, rom: Rom): string {
  const { atNs, controller, byte } = transfer;
  const time = `${(atNs / 1e6).toFixed(3)} ms`.padStart(13);
  const enable = controller === undefined ? "" : `E${controller + 1} `;
  return `${time}  ${enable}${letterOf(transfer)}:${hex(byte)}  ${meaningOf(transfer, rom)}`;
}
