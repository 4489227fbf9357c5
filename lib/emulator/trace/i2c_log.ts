import { quote } from "../../base/wording.ts";
import type { LcdModule } from "../bus/lcd_module.ts";
import { byteNsOf, I2cPlayer } from "./i2c_player.ts";
import type { I2cTransfer } from "./i2c_device.ts";
import type { Lines } from "./lines.ts";
import type { EmulateOptions, Played } from "./reader.ts";

export const I2C_LOG_LINE = /^[ \t]*\d+(\.\d+)?[ \t,;]+0x[\da-f]{2}\b/im;
const FORM = 'A line is a time in µs, a 7-bit address and bytes, as in "50383 0x27 0x0C".';

/** A new transfer puts a stop, a start and an address between two bytes. */
const NEW_TRANSFER_BYTE_TIMES = 1.75;

/**
 * Whether a byte belongs to the transfer before it, where a trace does not say. An MCP23008 needs
 * to know. Its register byte is never alone, and after that the gap tells.
 */
export function continuesTransfer(bytesSoFar: number, gapNs: number, byteNs: number): boolean {
  return bytesSoFar === 1 || gapNs < byteNs * NEW_TRANSFER_BYTE_TIMES;
}

/** Reads lines of `time_us address byte...`. The time is that of the first byte's acknowledge. */
export function readI2cLog(lines: Lines, lcd: LcdModule, options: EmulateOptions): Played {
  const player = new I2cPlayer(lines, lcd, options, "7 bits");
  const byteNs = byteNsOf(options);
  let lastLineNs: number | undefined;
  /** The transfer that lines of one byte each are adding to. */
  let open: { transfer: I2cTransfer; length: number } | undefined;

  /** A log that has several bytes on one line has a line for each transfer. */
  let hasWholeTransfers = false;

  lines.forEach((line) => {
    const words = line.replace(/#.*/, "").split(/[\s,;]+/).filter(Boolean);
    if (words.length === 0) return;
    const isHeading = lastLineNs === undefined && !/^\d/.test(words[0]!);
    if (isHeading) return;
    const { atNs, address, bytes } = parseLine(words, lines);
    const gapNs = atNs - (lastLineNs ?? -Infinity);
    if (gapNs < 0) throw lines.error(`${quote(words[0]!)} is before the time above it`, words[0]);
    lastLineNs = atNs;

    hasWholeTransfers ||= bytes.length > 1;
    const mayContinue = !hasWholeTransfers && open?.transfer.address === address;
    if (!open || !mayContinue || !continuesTransfer(open.length, gapNs, byteNs)) {
      open = { transfer: player.start(address, false, true), length: 0 };
    }
    for (const [index, byte] of bytes.entries()) {
      player.send(open.transfer, atNs + index * byteNs, byte, true);
      open.length++;
    }
  });
  return player.finish();
}

function parseLine(
  [time, ...words]: readonly string[],
  lines: Lines,
): { atNs: number; address: number; bytes: number[] } {
  const isTime = /^\d{1,20}(\.\d+)?$/.test(time!);
  const wrong = isTime ? words.find((word) => !/^0x[\da-f]{2}$/i.test(word)) : time;
  if (wrong !== undefined) throw lines.error(`Cannot read ${quote(wrong)}\n${FORM}`, wrong);
  if (words.length < 2) throw lines.error(`This line is cut short\n${FORM}`);
  const [address, ...bytes] = words.map(Number);
  return { atNs: Number(time) * 1000, address: address!, bytes };
}
