import assert from "node:assert/strict";
import { emulate } from "../../../mod.ts";
import { ops } from "../../support/display.ts";
import { i2cFrames, i2cTransfers } from "../../support/trace.ts";
import { assertHello, fault, HELLO } from "./hello.ts";

const digits = (byte) => byte.toString(16).toUpperCase().padStart(2, "0");
const hex = (byte) => `0x${digits(byte)}`;
const binary = (byte) => `0b${byte.toString(2).padStart(8, "0")}`;
const isPrintable = (byte) => byte >= 0x20 && byte < 0x7f;

function logic1Ascii(byte) {
  const spelled = { 9: "\\t", 10: "\\n", 13: "\\r", 32: "' '", 44: "COMMA" }[byte];
  return spelled ??
    (isPrintable(byte) ? String.fromCharCode(byte) : `'${byte}'`);
}

function logic2Ascii(byte) {
  const text = isPrintable(byte) ? String.fromCharCode(byte) : `\\x${digits(byte)}`;
  return `"${byte === 0 ? "\\0" : text.replace('"', '""')}"`;
}

const LOGIC_1_BASES = [
  hex,
  String,
  (byte) => binary(byte).replace(/[01]{4}/g, "  $&"),
  logic1Ascii,
  (byte) => `${logic1Ascii(byte)} (${hex(byte)})`,
];
const ADDRESS_FORMS = [
  ({ address }) => address,
  ({ address }) => address << 1,
  ({ address, read }) => address << 1 | read,
];

function logic1(frames, write = hex, addressOf = ADDRESS_FORMS[0]) {
  const rows = frames.filter(({ isAddress, ack }) => !isAddress || !ack).map((frame) => [
    frame.atUs / 1e6,
    frame.isAddress ? "" : frame.packet,
    write(addressOf(frame)),
    frame.isAddress ? "" : write(frame.byte),
    frame.read ? "Read" : "Write",
    frame.ack ? "ACK" : "NAK",
  ]);
  return `Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n${rows.join("\n")}\n`;
}

function logic2(frames, write = hex) {
  const rows = frames.flatMap(
    ({ atUs, isAddress, address, read, byte, ack }) => {
      if (!isAddress) {
        return `"I2C","data",${atUs / 1e6},8e-05,${ack},,,${write(byte)}`;
      }
      return [
        `"Async Serial","data",${(atUs - 9) / 1e6},8e-05,,,,${write(0x55)}`,
        `"I2C","start",${(atUs - 5) / 1e6},2e-09,,,,`,
        `"I2C","address",${atUs / 1e6},8e-05,${ack},${write(address)},${read},`,
      ];
    },
  );
  return `name,type,start_time,duration,"ack","address","read","data"\n${rows.join("\n")}\n`;
}

const toDevice = (address, board = "common", list = HELLO) =>
  i2cTransfers(board, list).map((bytes) => ({ address, bytes }));

/** A scan, an OLED at an address that a backpack can have, a sensor, and reads of the backpack. */
function busyBus(address, board) {
  return i2cFrames([
    { address: 0x21, refused: true },
    { address: 0x3c },
    { address: 0x3c, bytes: [0x00, 0xae, 0xd5, 0x80, 0xa8, 0x3f, 0x8d, 0x14] },
    ...toDevice(address, board).flatMap((transfer) => [
      transfer,
      { address: 0x76, bytes: [0xf7] },
      { address: 0x76, read: true, bytes: [0x54, 0x22] },
      { address, read: true, bytes: [0xff] },
      { address, refused: true },
    ]),
  ]);
}

Deno.test("Logic 1's table is read in each base and with each form of address", () => {
  for (const write of LOGIC_1_BASES) {
    for (const addressOf of ADDRESS_FORMS) {
      for (const address of [0x20, 0x22, 0x27, 0x38, 0x3f]) {
        assertHello(logic1(busyBus(address), write, addressOf));
      }
    }
  }
});

Deno.test("Logic 2's table is read in each base, with another analyser's rows in it", () => {
  for (const write of [hex, String, binary, logic2Ascii]) {
    assertHello(logic2(busyBus(0x27), write));
  }
});

Deno.test("every byte survives each base", () => {
  const text = ops("D:20 2C 22 5C 27 09 0A 0D 00 3B 38");
  const frames = i2cFrames(toDevice(0x22, "mjkdz", text));
  const tables = [
    ...LOGIC_1_BASES.map((write) => logic1(frames, write)),
    logic2(frames, logic2Ascii),
  ];
  for (const table of tables) {
    const { rows } = emulate(table, { backpack: "mjkdz" });
    assert.deepEqual(rows[0].slice(0, text.length), text.map(({ byte }) => byte));
  }
});

Deno.test("an MCP23008's transfers are told apart, also where packets have no numbers", () => {
  const frames = busyBus(0x20, "adafruit");
  const unnumbered = i2cFrames(toDevice(0x20, "adafruit")).map((frame) => ({
    ...frame,
    packet: 0,
  }));
  for (const table of [logic1(frames), logic2(frames), logic1(unnumbered)]) {
    assertHello(table, { backpack: "mcp23008" });
  }
});

Deno.test("a byte that is not acknowledged does not reach the backpack", () => {
  const frames = i2cFrames([...toDevice(0x27), { address: 0x27, bytes: [0x05, 0x01, 0x05, 0x01] }]);
  const refused = frames.map((frame, i) =>
    i < frames.length - 4 ? frame : { ...frame, ack: false }
  );
  for (const table of [logic1, logic2]) {
    assertHello(table(refused));
    assert.equal(emulate(table(frames)).rows[1][2], 0x00);
  }
});

Deno.test("the tables of KingstVIS, DSView and Logic 1's list of protocols are read", () => {
  const frames = busyBus(0x27);
  const kingst = toDevice(0x27).map(({ bytes }, i) =>
    `${0.05 + i * 0.006},${i},0x4E,Write,${bytes.map(hex).join(" ")}\n`
  );
  assertHello(`Time[s],Packet ID,Address,Read/Write,Data\n${kingst.join("")}`);

  const dsView = frames.map(
    ({ atUs, isAddress, address, read, byte, ack }, i) => {
      const what = `${isAddress ? "Address" : "Data"} ${read ? "read" : "write"}`;
      return `${i},${atUs}000.00,${what}: ${digits(byte ?? address)}\n` +
        `${i},${atUs + 80}000.00,${ack ? "ACK" : "NACK"}\n`;
    },
  );
  assertHello(`Id,Time[ns],1:I²C: Address/Data\n${dsView.join("")}`);

  const sentences = frames.map(
    ({ atUs, isAddress, address, read, byte, ack }) => {
      const setup = `Setup ${read ? "Read" : "Write"} to [${hex(address << 1 | read)}]`;
      return `${atUs / 1e6},I2C,${isAddress ? setup : hex(byte)} + ${ack ? "ACK" : "NAK"}\n`;
    },
  );
  assertHello(`Time [s], Analyzer Name, Decoded Protocol Result\n${sentences.join("")}`);
});

Deno.test("a table is read as a spreadsheet saves it, and with times before a trigger", () => {
  const frames = busyBus(0x27);
  const saved = logic2(frames).replaceAll(",", ";").replaceAll(".", ",")
    .replaceAll("true", "TRUE");
  assertHello(`Bench 3\r\n\r\n${saved.replaceAll("\n", "\r\n")}`);
  assertHello(
    logic1(i2cFrames(toDevice(0x27)).map((frame) => ({ ...frame, atUs: frame.atUs - 6e4 }))),
  );
});

Deno.test("of two displays the first is shown, with the flag for the other, whatever their form", () => {
  const frames = i2cFrames([...toDevice(0x26, "common", ops("D:41")), ...toDevice(0x27)]);
  for (const addressOf of ADDRESS_FORMS) {
    const { text, findings: [note] } = emulate(logic1(frames, hex, addressOf));
    assert.deepEqual([text[0].trim(), note.rule, note.severity], ["A", "otherBackpack", "note"]);
    assert.match(note.message, /at 0x26\n.*--address 0x27/);
    assertHello(logic1(frames, hex, addressOf), { address: 0x27 });
  }
});

Deno.test("a table with no bytes for a backpack says who was written to, and who did not answer", () => {
  const frames = i2cFrames([{ address: 0x27, refused: true }, { address: 0x68, bytes: [0, 1] }]);
  const { code, message } = fault(logic2(frames));
  assert.equal(code, "no-activity");
  assert.match(message, /written to 0x68\. Nothing acknowledged 0x27\./);
});

Deno.test("a malformed row is an error on its line", () => {
  const table = logic1(i2cFrames(toDevice(0x27)));
  const rows = {
    "9,1,0x27": /3 columns, expected 6/,
    "9,1,0x27,0x100,Write,ACK": /"0x100" as a byte/,
    "9,1,0x27,8,Write,ACK": /"8" as a byte/,
    "#VALUE!,1,0x27,0x08,Write,ACK": /"#VALUE!" is not a time/,
    "9,1,0x27,0x08,Wrote,ACK": /Expected Write or Read/,
    "9,1,0x27,0x08,Write,AC": /Expected ACK or NAK/,
    "0,1,0x27,0x08,Write,ACK": /before the time above/,
  };
  for (const [row, reason] of Object.entries(rows)) {
    const { line, message } = fault(table + row);
    assert.equal(line, table.split("\n").length);
    assert.match(message, reason);
  }
  const frames = logic2(i2cFrames(toDevice(0x27)));
  assert.match(fault(frames.replace('"I2C","data"', '"I2C","dada"')).message, /found "dada"/);
});
