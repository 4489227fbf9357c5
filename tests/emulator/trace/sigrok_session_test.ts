import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { strToU8, zipSync } from "fflate";
import { emulate } from "../../../mod.ts";
import { probes, session } from "../../support/trace.ts";
import { assertHello, fault, hello } from "./hello.ts";

const NAMED = { "total probes": 7, unitsize: 1, ...probes(hello.channels) };
const SAMPLES = hello.binary();
const plain = (keys, options) => session({ ...NAMED, ...keys }, { "logic-1-1": SAMPLES }, options);

Deno.test("sessions of versions 1 and 2 are read, packed or stored", () => {
  assertHello(plain());
  assertHello(plain({}, { level: 0 }));
  assertHello(session(NAMED, { "logic-1": SAMPLES }, { version: "1" }));
});

Deno.test("a session may come in pieces of any size, in a buffer that is used again", () => {
  function* pieces(bytes, size) {
    const buffer = Buffer.alloc(size);
    for (let at = 0; at < bytes.length; at += size) {
      const piece = bytes.subarray(at, at + size);
      buffer.set(piece);
      yield buffer.subarray(0, piece.length);
    }
  }
  for (const size of [1, 100]) assertHello(pieces(plain(), size));
});

Deno.test("chunks are played by their numbers, and may end inside a wide sample", () => {
  const bits = [1, 8, 15, 16, 31, 32, 39];
  const samples = hello.binary(bits, 5);
  const size = 5 * Math.ceil(samples.length / 60) + 1;
  const chunks = Array.from({ length: 12 }, (_, i) => [
    `logic-1-${i + 1}`,
    samples.subarray(i * size, (i + 1) * size),
  ]);
  const analog = { "analog-1-41-1": new Uint8Array(400).fill(7) };
  const keys = { "total probes": 40, unitsize: 5, analog41: "E", ...probes(hello.channels, bits) };
  assertHello(session(keys, { ...analog, ...Object.fromEntries(chunks.reverse()) }));
});

Deno.test("channels with no names are wired by their bits", () => {
  const bytes = session({ "total probes": 16 }, {
    "logic-1-1": hello.binary([3, 4, 5, 8, 9, 10, 11], 2),
  });
  assertHello(bytes, { pins: { rs: 3, e: 5, d4: 8, d5: 9, d6: 10, d7: 11 } });
  assert.match(fault(bytes).message, /--pins/);
});

Deno.test("the rate is read in each spelling, and asked for if there is none", () => {
  for (const samplerate of ["1000 kHz", "1000000", "1M", "0.001 GHz"]) {
    assert.equal(emulate(plain({ samplerate })).endNs, hello.nowNs);
  }
  assert.match(fault(plain({ samplerate: undefined })).message, /Give --sample-rate/);
  assertHello(plain({ samplerate: "0 Hz" }), { sampleRateHz: 1e6 });
});

Deno.test("a session that is damaged or of another kind is refused with its cause", () => {
  const flipped = plain({}, { level: 0 });
  flipped[5000] ^= 0x80;
  const cases = [
    [plain().subarray(0, 200), /cut short/],
    [flipped, /"logic-1-1" fails its checksum/],
    [plain({}, { version: "3" }), /version "3"/],
    [plain({ capturefile: undefined }), /no logic channels/],
    [plain({ unitsize: 0 }), /"unitsize" is "0"/],
    [plain({ "total probes": 100_001 }), /100000 channels/],
    [plain({ note: "x".repeat(1 << 20) }), /"metadata" is over 1 MiB/],
    [session(NAMED, { "logic-1-1": SAMPLES, "logic-1-3": SAMPLES }), /lacks .*"logic-1-2"/],
    [session({ ...NAMED, unitsize: 2 }, { "logic-1-1": new Uint8Array(3) }), /last sample/],
    [zipSync({ "meta.json": strToU8("{}") }), /no session .*\nExport it as VCD or CSV/],
  ];
  for (const [bytes, reason] of cases) {
    assert.match(fault(bytes).message, reason);
  }
});

Deno.test("an entry that unpacks to more than it declares is refused", () => {
  const bytes = Buffer.from(plain({ note: "x".repeat(1 << 22) }));
  const record = bytes.lastIndexOf("PK\x01\x02");
  bytes.writeUInt32LE(100, record + 24);
  assert.match(fault(bytes).message, /damaged: "metadata"/);
});

Deno.test("entries that share their bytes are refused", () => {
  const bytes = Buffer.from(
    session(NAMED, { "logic-1-1": SAMPLES, "logic-1-2": new Uint8Array() }, { level: 0 }),
  );
  const [first, second] = ["logic-1-1", "logic-1-2"].map((name) => bytes.lastIndexOf(name) - 46);
  bytes.copy(bytes, second, first, first + 46);
  assert.match(fault(bytes).message, /entries overlap/);
});

Deno.test("a session of over 256 MiB is refused", () => {
  function* endless() {
    yield plain();
    const piece = new Uint8Array(1 << 20);
    while (true) yield piece;
  }
  assert.match(fault(endless()).message, /over 256 MiB/);
});
