import { Inflate } from "fflate";
import type { InputError } from "../../base/diagnostic.ts";
import { quote } from "../../base/wording.ts";
import { concat } from "./byte_stream.ts";
import type { TraceErrors } from "./errors.ts";

// The records of a zip file, with the offsets of the fields that we need (PKWARE's APPNOTE, 4.3).
const LOCAL = { signature: 0x04034b50, nameLength: 26, extraLength: 28, length: 30 };
const CENTRAL = {
  signature: 0x02014b50,
  flags: 8,
  method: 10,
  crc: 16,
  packedSize: 20,
  size: 24,
  nameLength: 28,
  extraLength: 30,
  commentLength: 32,
  localOffset: 42,
  length: 46,
};
const END = { signature: 0x06054b50, entryCount: 10, centralOffset: 16, length: 22 };
const STORED = 0;
const DEFLATED = 8;
const ENCRYPTED_FLAG = 1;
/** In place of a size or an offset that is in a Zip64 record. */
const IN_ZIP64 = 0xffffffff;

/** Deflate unpacks this to 4 MiB at most. */
const PACKED_PIECE_BYTES = 4096;
/** Twice the longest stored block. Deflate that gives nothing for longer has ended, or is junk. */
const MOST_BYTES_WITHOUT_OUTPUT = 1 << 17;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ crc >>> 1 : crc >>> 1;
  return crc;
});

export interface ZipEntry {
  readonly name: string;
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly packed: Uint8Array;
}

export function isZip(start: Uint8Array): boolean {
  return start[0] === 0x50 && start[1] === 0x4b && start[2] === 3 && start[3] === 4;
}

/**
 * A zip archive in memory, whose entries are unpacked piece by piece. fflate's own readers unpack
 * an entry whole unless the entries are wanted in the order of the file, and check no CRC.
 */
export class Zip {
  readonly entries = new Map<string, ZipEntry>();
  readonly #bytes: Uint8Array;
  readonly #errors: TraceErrors;

  constructor(bytes: Uint8Array, errors: TraceErrors) {
    this.#bytes = bytes;
    this.#errors = errors;
    const end = this.#findEnd();
    let at = this.#offsetAt(end + END.centralOffset);
    for (let left = this.#u16(end + END.entryCount); left > 0; left--) at = this.#readEntry(at);
    // Entries that share their bytes would unpack to any size at all.
    const packedBytes = [...this.entries.values()].reduce(
      (sum, { packed }) => sum + packed.length,
      0,
    );
    if (packedBytes > bytes.length) throw this.#damaged("its entries overlap");
  }

  /** The text of a small entry. */
  text(entry: ZipEntry): string {
    const pieces: Uint8Array[] = [];
    this.unpack(entry, (piece) => pieces.push(piece));
    return new TextDecoder().decode(concat(pieces));
  }

  unpack(entry: ZipEntry, use: (piece: Uint8Array) => void): void {
    let size = 0;
    let crc = 0;
    for (const piece of entry.method === STORED ? [entry.packed] : this.#inflate(entry)) {
      size += piece.length;
      if (size > entry.size) break;
      crc = continueCrc(crc, piece);
      use(piece);
    }
    if (size !== entry.size || crc !== entry.crc) {
      throw this.#damaged(`${quote(entry.name)} fails its checksum`);
    }
  }

  *#inflate({ name, packed }: ZipEntry): Generator<Uint8Array> {
    const pieces: Uint8Array[] = [];
    const inflater = new Inflate((piece) => pieces.push(piece));
    let lastOutputAt = 0;
    for (let at = 0; at < packed.length; at += PACKED_PIECE_BYTES) {
      const end = at + PACKED_PIECE_BYTES;
      try {
        inflater.push(packed.subarray(at, end), end >= packed.length);
      } catch {
        throw this.#damaged(`${quote(name)} cannot be unpacked`);
      }
      if (pieces.some(({ length }) => length > 0)) lastOutputAt = at;
      if (at - lastOutputAt > MOST_BYTES_WITHOUT_OUTPUT) return;
      yield* pieces.splice(0);
    }
  }

  #findEnd(): number {
    const last = this.#bytes.length - END.length;
    const longestComment = 0xffff;
    for (let at = last; at >= Math.max(0, last - longestComment); at--) {
      if (this.#u32(at) === END.signature) return at;
    }
    throw this.#damaged("it is cut short");
  }

  /** Reads the directory's record at `at`, and returns where the next starts. */
  #readEntry(at: number): number {
    const local = this.#offsetAt(at + CENTRAL.localOffset);
    if (this.#u32(at) !== CENTRAL.signature || this.#u32(local) !== LOCAL.signature) {
      throw this.#damaged("its directory is wrong");
    }
    const method = this.#u16(at + CENTRAL.method);
    if (this.#u16(at + CENTRAL.flags) & ENCRYPTED_FLAG) throw this.#unsupported("a password");
    if (method !== STORED && method !== DEFLATED) throw this.#unsupported("a rare compression");

    const nameStart = at + CENTRAL.length;
    const nameEnd = nameStart + this.#u16(at + CENTRAL.nameLength);
    const name = new TextDecoder().decode(this.#bytes.subarray(nameStart, nameEnd));
    const start = local + LOCAL.length + this.#u16(local + LOCAL.nameLength) +
      this.#u16(local + LOCAL.extraLength);
    this.entries.set(name, {
      name,
      method,
      crc: this.#u32(at + CENTRAL.crc),
      size: this.#offsetAt(at + CENTRAL.size),
      packed: this.#bytes.subarray(start, start + this.#offsetAt(at + CENTRAL.packedSize)),
    });
    return nameEnd + this.#u16(at + CENTRAL.extraLength) + this.#u16(at + CENTRAL.commentLength);
  }

  #u16(at: number): number {
    if (at + 2 > this.#bytes.length) throw this.#damaged("its directory is wrong");
    return this.#bytes[at]! | this.#bytes[at + 1]! << 8;
  }

  #u32(at: number): number {
    return this.#u16(at) + this.#u16(at + 2) * 0x10000;
  }

  #offsetAt(at: number): number {
    const offset = this.#u32(at);
    if (offset === IN_ZIP64) throw this.#unsupported("the Zip64 form");
    return offset;
  }

  #damaged(how: string): InputError {
    return this.#errors.error(`The zip archive is damaged: ${how}\nSave the capture again.`);
  }

  #unsupported(what: string): InputError {
    return this.#errors.error(`Cannot read a zip archive with ${what}\nExport the capture as VCD.`);
  }
}

function continueCrc(before: number, bytes: Uint8Array): number {
  let crc = ~before;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]!) & 0xff]! ^ crc >>> 8;
  return ~crc >>> 0;
}
