import { type InputError, Report } from "../../base/diagnostic.ts";
import {
  type Place,
  type Source,
  type SourceText,
  splitLines,
  trimText,
} from "../../base/source.ts";
import { hex } from "../../base/wording.ts";
import { erasedImage, foreignSignature, type Image, MEMORIES } from "./image.ts";

const RECORD = { data: 0, end: 1, segment: 2, linear: 4 } as const;
/** A colon, then the count, address, type and checksum. */
const EMPTY_RECORD_LENGTH = 11;
const OTHER_CHIP = "Firmware runs only if it is built for an ATmega328P (-mmcu=atmega328p).";

interface HexRecord {
  readonly type: number;
  readonly offset: number;
  readonly data: readonly number[];
  readonly place: Place;
}

function hexError(place: Place, fact: string, hint?: string): InputError {
  const report = new Report();
  report.error("hex", place, fact, hint);
  return report.failure();
}

function bigEndian(bytes: readonly number[]): number {
  return bytes.reduce((value, byte) => value * 256 + byte, 0);
}

function readRecord(line: SourceText): HexRecord {
  const place = line.placeAt(0);
  if (!/^:[\da-f]{10,520}$/i.test(line.value)) {
    throw hexError(place, "This is not an Intel HEX record");
  }
  const bytes = line.value.slice(1).match(/..?/g)!.map((pair) => parseInt(pair, 16));
  const count = bytes[0]!;
  if (line.value.length !== EMPTY_RECORD_LENGTH + count * 2) {
    throw hexError(place, `This record should hold ${count} bytes. Is the file cut short?`);
  }
  const sum = bytes.reduce((total, byte) => total + byte);
  if (sum % 256 !== 0) throw hexError(place, "This record's checksum is wrong");
  return { type: bytes[3]!, offset: bigEndian(bytes.slice(1, 3)), data: bytes.slice(4, -1), place };
}

function store(image: Image, address: number, { data, place }: HexRecord): void {
  const { name, start, size } = MEMORIES.findLast((memory) => memory.start <= address)!;
  if (address + data.length > start + size) {
    const firstOutside = hex(Math.max(address, start + size), 4);
    throw hexError(place, `Address 0x${firstOutside} is past the ATmega328P's ${name}`, OTHER_CHIP);
  }
  image[name].set(data, address - start);
  const signature = name === "signature" ? foreignSignature(image) : undefined;
  if (signature !== undefined) {
    throw hexError(place, `This is the signature of another chip, 0x${hex(signature)}`, OTHER_CHIP);
  }
}

/** Reads an Intel HEX file into the memories of an ATmega328P. */
export function readIntelHex(source: Source): Image {
  const image = erasedImage();
  let base = 0;
  for (const line of splitLines(source.slice()).map(trimText)) {
    if (line.value === "") continue;
    const record = readRecord(line);
    if (record.type === RECORD.end) return image;
    if (record.type === RECORD.segment) base = bigEndian(record.data) * 0x10;
    if (record.type === RECORD.linear) base = bigEndian(record.data) * 0x10000;
    if (record.type === RECORD.data) store(image, base + record.offset, record);
  }
  const end = source.at(source.text.trimEnd().length);
  throw hexError(end, "The file is cut short: it has no end record");
}
