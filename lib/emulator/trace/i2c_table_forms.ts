import { listOf, quote } from "../../base/wording.ts";
import { limitChannels, type TraceErrors } from "./errors.ts";
import { Annotations } from "./i2c_annotations.ts";
import type { I2cTransfer } from "./i2c_device.ts";
import { continuesTransfer } from "./i2c_log.ts";
import type { I2cPlayer } from "./i2c_player.ts";
import type { ByteCells } from "./number_bases.ts";

export interface Row {
  /** Undefined if the table has no such column. */
  cell(name: string): string | undefined;
  timeNs(): number;
}

interface RowReader {
  read(row: Row): void;
  finish?(): void;
}

interface Context {
  readonly player: I2cPlayer;
  readonly bytes: ByteCells;
  readonly errors: TraceErrors;
  /** Spaces the bytes of a row that has several. */
  readonly byteNs: number;
}

/** One analyser's way to lay out I2C traffic: the headings of its columns, and its rows. */
export interface TableForm {
  readonly required: { readonly time: RegExp } & Readonly<Record<string, RegExp>>;
  readonly optional?: Readonly<Record<string, RegExp>>;
  open(context: Context): RowReader;
}

const TIME = /^time\b/i;

export const TABLE_FORMS: readonly TableForm[] = [{
  // Logic 1, Logic 2's "Export to TXT/CSV", and KingstVIS.
  required: { time: TIME, address: /^address$/i, data: /^data$/i, direction: /^read.?write$/i },
  optional: { packet: /^packet.?id$/i, ack: /^ack\b/i },
  open: packetRows,
}, {
  // Logic 2's data table.
  required: { time: /^start.time$/i, type: /^type$/i, address: /^address$/i },
  optional: { name: /^name$/i, read: /^read$/i, data: /^data$/i, ack: /^ack$/i },
  open: frameRows,
}, {
  // Logic 1's list of decoded protocols.
  required: { time: TIME, text: /^decoded protocol result$/i },
  open: sentenceRows,
}, {
  // DSView, which has sigrok's decoder.
  required: { time: TIME, text: /^(\d+:)?i.{1,2}c: address.data$/i },
  open: annotationRows,
}];

const DIRECTIONS = { Write: false, Read: true, W: false, R: true };
const ACKNOWLEDGES = { ACK: true, NAK: false, NACK: false, "Missing ACK/NAK": false };
const FRAME_TYPES = ["start", "address", "data", "stop", "error"];
const BOOLEANS = { true: true, false: false };

function meaningOf(cell: string, words: Record<string, boolean>, errors: TraceErrors): boolean {
  const word = Object.keys(words).find((word) => word.toLowerCase() === cell.toLowerCase());
  if (word !== undefined) return words[word]!;
  const expected = listOf(Object.keys(words).slice(0, 2), "or");
  throw errors.error(`Expected ${expected}, found ${quote(cell)}`, cell);
}

/** A row has an address with one byte or several. An address that was refused has none. */
function packetRows({ player, bytes, errors, byteNs }: Context): RowReader {
  let open: { transfer: I2cTransfer; packet?: string; length: number } | undefined;
  let lastNs = -Infinity;
  let shortestGapNs = Infinity;
  /** Logic 2 gives every packet the same number, or none. */
  let packetsAreNumbered = false;

  function continuesOpen(address: number, isRead: boolean, gapNs: number): boolean {
    if (open?.transfer.address !== address || open.transfer.isRead !== isRead) return false;
    return packetsAreNumbered || continuesTransfer(open.length, gapNs, shortestGapNs);
  }

  function read(row: Row): void {
    const atNs = row.timeNs();
    const gapNs = atNs - lastNs;
    lastNs = atNs;
    const address = bytes.read(row.cell("address")!);
    const isRead = meaningOf(row.cell("direction")!, DIRECTIONS, errors);
    const acknowledged = meaningOf(row.cell("ack") ?? "ACK", ACKNOWLEDGES, errors);
    const values = splitBytes(row.cell("data")!).map((cell) => bytes.read(cell));
    const packet = row.cell("packet");
    if (open && packet !== open.packet) {
      if (packet && open.packet) packetsAreNumbered = true;
      open = undefined;
    }
    if (!open || values.length !== 1 || !continuesOpen(address, isRead, gapNs)) {
      const isAnswered = acknowledged || values.length > 0;
      open = { transfer: player.start(address, isRead, isAnswered), packet, length: 0 };
    }
    shortestGapNs = Math.min(shortestGapNs, gapNs);
    for (const [index, value] of values.entries()) {
      player.send(open.transfer, atNs + index * byteNs, value, acknowledged);
      open.length++;
    }
    if (!open.transfer.acknowledged) open = undefined;
  }
  return { read };
}

function splitBytes(cell: string): string[] {
  if (cell === "") return [];
  return /^0x/i.test(cell) ? cell.split(/ +/) : [cell];
}

/** A row is a start, an address, a byte or a stop. Other analysers' rows may stand between. */
function frameRows({ player, bytes, errors }: Context): RowReader {
  /** By the analyser's name. */
  const transfers = new Map<string | undefined, I2cTransfer>();

  function isAcknowledged(row: Row): boolean {
    // The cell is empty if the byte was cut off before its ninth bit.
    const cell = row.cell("ack") ?? "true";
    return cell !== "" && meaningOf(cell, BOOLEANS, errors);
  }

  function read(row: Row): void {
    const type = row.cell("type")!.toLowerCase();
    const name = row.cell("name");
    const transfer = transfers.get(name);
    if (type === "address") {
      const address = bytes.read(row.cell("address")!);
      const isRead = meaningOf(row.cell("read") ?? "false", BOOLEANS, errors);
      transfers.set(name, player.start(address, isRead, isAcknowledged(row)));
      limitChannels(transfers.size, errors);
    } else if (type === "data" && transfer) {
      const cell = row.cell("data");
      if (cell === undefined) throw errors.error('The table has no column "data"');
      player.send(transfer, row.timeNs(), bytes.read(cell), isAcknowledged(row));
    } else if (!FRAME_TYPES.includes(type) && (transfer || row.cell("address"))) {
      throw errors.error(`Expected ${listOf(FRAME_TYPES, "or")}, found ${quote(type)}`, type);
    }
  }
  return { read };
}

/** A row is `Setup Write to [0x4E] + ACK` or `0x08 + ACK`, or is another analyser's. */
function sentenceRows({ player, bytes, errors }: Context): RowReader {
  let transfer: I2cTransfer | undefined;

  function read(row: Row): void {
    const [, subject, answer] =
      row.cell("text")!.match(/^(.{1,60}) \+ (N?ACK|NAK|Missing ACK\/NAK)$/) ?? [];
    if (subject === undefined) return;
    const acknowledged = meaningOf(answer!, ACKNOWLEDGES, errors);
    const [, direction, address] = subject.match(/^Setup (Read|Write) to \[(.*)\]$/) ?? [];
    if (address !== undefined) {
      transfer = player.start(bytes.read(address), direction === "Read", acknowledged);
    } else if (transfer) player.send(transfer, row.timeNs(), bytes.read(subject), acknowledged);
  }
  return { read };
}

function annotationRows({ player, errors }: Context): RowReader {
  const annotations = new Annotations(player, errors);
  return {
    read: (row) => annotations.read(row.cell("text")!, row.timeNs),
    finish: () => annotations.finish(),
  };
}
