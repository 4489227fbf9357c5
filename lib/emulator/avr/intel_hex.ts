import { Report } from "../../base/diagnostic.ts";
import { type Source, splitLines, trimText } from "../../base/source.ts";
import { hex } from "../../base/wording.ts";

const RECORD = { data: 0, end: 1, segment: 2, linear: 4 } as const;

/** The flash image of an Intel HEX file. Bytes that it leaves out are erased, 0xFF. */
export function readIntelHex(source: Source, flashBytes: number): Uint8Array {
  const flash = new Uint8Array(flashBytes).fill(0xff);
  const report = new Report();
  let base = 0;
  for (const line of splitLines(source.slice()).map(trimText)) {
    if (line.value === "") continue;
    const fail = (message: string): never => {
      report.error("hex", line.placeAt(0), message);
      throw report.failure();
    };
    if (!/^:[\da-f]{10,520}$/i.test(line.value)) fail("This is not an Intel HEX record");
    const bytes = line.value.slice(1).match(/..?/g)!.map((pair) => parseInt(pair, 16));
    const [count, high, low, type, ...data] = bytes.slice(0, -1) as [
      number,
      number,
      number,
      number,
    ];
    if (line.value.length !== 11 + count * 2) {
      fail(`This record should hold ${count} bytes. Is the file cut short?`);
    }
    if (bytes.reduce((sum, byte) => sum + byte) & 0xff) fail("This record's checksum is wrong");
    if (type === RECORD.end) return flash;
    const word = (data as number[]).reduce((value, byte) => value * 256 + byte, 0);
    if (type === RECORD.segment) base = word * 0x10;
    if (type === RECORD.linear) base = word * 0x10000;
    if (type !== RECORD.data) continue;
    const address = base + high * 256 + low;
    if (address + count > flashBytes) {
      fail(`Address 0x${hex(address, 4)} is past the ATmega328P's flash`);
    }
    flash.set(data, address);
  }
  report.error(
    "hex",
    source.at(source.text.trimEnd().length),
    "The file is cut short: it has no end record",
  );
  throw report.failure();
}
