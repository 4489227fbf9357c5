import { inRange } from "../../base/options.ts";
import { quote } from "../../base/wording.ts";
import { i2cByteNs } from "../bus/i2c_bus.ts";
import type { LcdModule } from "../bus/lcd_module.ts";
import { attachBackpack } from "../emulation.ts";
import type { Lines } from "./lines.ts";
import type { EmulateOptions } from "./reader.ts";

export const I2C_LINE = /^\s*\d+(\.\d+)?[\s,;]+0x[\da-f]{2}\b/im;
const FORM = 'A line is a time in µs, a 7-bit address and bytes, as in "50383 0x27 0x0C".';

/** A new transfer puts a stop, a start and an address between two bytes. */
const NEW_TRANSFER_BYTE_TIMES = 1.75;

/** Reads lines of `time_us address byte...`. The time is that of the first byte's acknowledge. */
export function readI2cLog(lines: Lines, lcd: LcdModule, options: EmulateOptions): number {
  const bus = attachBackpack(lcd, options);
  const byteNs = i2cByteNs(inRange("I2C clock in kHz", options.i2cKhz ?? 100, 1, 3400));
  let previous = {
    atNs: -Infinity,
    lineAtNs: -Infinity,
    address: -1,
    bytesInTransfer: 0,
    whole: false,
  };

  lines.forEach((line) => {
    const [time, ...words] = line.replace(/#.*/, "").split(/[\s,;]+/).filter(Boolean);
    const isHeading = previous.address < 0 && !/^\d/.test(time ?? "");
    if (time === undefined || isHeading) return;
    const wrong = /^\d+(\.\d+)?$/.test(time)
      ? words.find((word) => !/^0x[\da-f]{2}$/i.test(word))
      : time;
    if (wrong !== undefined || words.length < 2) {
      throw lines.error(
        `${wrong ? `Cannot read ${quote(wrong)}` : "This line is cut short"}\n${FORM}`,
        wrong,
      );
    }
    const [address, ...bytes] = words.map(Number) as [number, ...number[]];
    const lineAtNs = Number(time) * 1000;
    if (lineAtNs < previous.lineAtNs) {
      throw lines.error(`${quote(time)} is before the time above it`, time);
    }
    if (lineAtNs < previous.atNs) {
      throw lines.error(
        "This transfer starts before the one above has ended\nGive the bus's clock with --i2c-khz.",
        time,
      );
    }

    // A log with a line for each byte does not mark its transfers, which an MCP23008 needs. Its
    // register byte is never alone, and after that the gap tells.
    const whole = bytes.length > 1;
    const goesOn = !whole && !previous.whole && address === previous.address &&
      (previous.bytesInTransfer === 1 ||
        lineAtNs - previous.atNs < byteNs * NEW_TRANSFER_BYTE_TIMES);
    if (!goesOn) bus.select(address, true);
    bytes.forEach((byte, i) => bus.write(lineAtNs + i * byteNs, byte));
    const bytesInTransfer = (goesOn ? previous.bytesInTransfer : 0) + bytes.length;
    previous = {
      atNs: lineAtNs + (bytes.length - 1) * byteNs,
      lineAtNs,
      address,
      bytesInTransfer,
      whole,
    };
  });
  return Math.max(0, previous.atNs);
}
