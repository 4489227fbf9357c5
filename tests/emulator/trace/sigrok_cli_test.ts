// Has the real sigrok-cli write each of its forms of a capture that is made here.
import assert from "node:assert/strict";
import { join } from "node:path";
import { emulate } from "../../../mod.ts";
import { execCleanly, inFolder, testWith } from "../../support/tools.ts";
import { i2cFrames, i2cSamples, i2cTransfers } from "../../support/trace.ts";
import { assertHello, fault, HELLO, hello } from "./hello.ts";

/** Calls `use` with what runs sigrok-cli on a session of the samples, and with that session. */
function withSession({ samples, width, channels, rateHz = 1e6 }, use) {
  return inFolder({ "a.bin": samples }, async (cwd) => {
    const sigrok = (line) => execCleanly("sigrok-cli", line.split(" "), { cwd });
    await sigrok(
      `-I binary:numchannels=${width}:samplerate=${rateHz} -i a.bin -C ${channels} -o a.sr`,
    );
    await use(sigrok, Deno.readFileSync(join(cwd, "a.sr")));
  });
}

function parallel(bits = [...hello.channels.keys()], unitSize = 1) {
  const channels = hello.channels.map((name, i) => `${bits[i]}=${name}`).join();
  return { samples: hello.binary(bits, unitSize), width: unitSize * 8, channels };
}

/** When each byte crossed the bus, to the microsecond. */
function timesOf(trace, options) {
  const times = [];
  emulate(trace, { ...options, onTransfer: ({ atNs }) => times.push(Math.round(atNs / 1000)) });
  return times;
}

function assertSameAsRecorded(trace, options) {
  assertHello(trace, options);
  assert.deepEqual(timesOf(trace, options), timesOf(hello.vcd()), trace.slice(0, 300));
}

const test = (name, fn) => testWith(["sigrok-cli"], name, fn);

test("sigrok's session is read, with wide samples and disabled channels", async () => {
  for (const capture of [parallel(), parallel([1, 2, 7, 8, 13, 14, 23], 3)]) {
    await withSession(capture, (_, bytes) => assertSameAsRecorded(bytes));
  }
});

test("sigrok's VCD and each form of its CSV give the bytes at their times", () =>
  withSession(parallel(), async (sigrok) => {
    const formats = [
      "vcd",
      "csv",
      "csv:trigger=true",
      "csv:time=true:dedup=true",
      "csv:time=true:dedup=true:trigger=true:label=channel",
      "csv:value=;:comment=#",
      "csv:label=off",
      "csv:label=off:trigger=true",
      "csv:label=off:time=true:dedup=true",
      "csv:label=off:time=true:trigger=true",
    ];
    for (const format of formats) {
      assertSameAsRecorded(await sigrok(`-i a.sr -O ${format}`));
    }
  }));

test("sigrok's CSV with no comments is read with the flags that its errors ask for", () =>
  withSession(parallel(), async (sigrok) => {
    const pins = { rs: 0, e: 2, d4: 3, d5: 4, d6: 5, d7: 6 };
    for (
      const form of ["", ":label=off", ":label=channel:time=true", ":label=off:time=true"]
    ) {
      const csv = await sigrok(`-i a.sr -O csv:header=false${form}`);
      assert.match(fault(csv, { pins }).message, /--sample-rate/);
      assertSameAsRecorded(csv, { pins, sampleRateHz: 1e6 });
    }
  }));

test("what sigrok converts from another file, with a META line, is read", () =>
  withSession(parallel(), async (sigrok) => {
    await sigrok("-i a.sr -O vcd -o a.vcd");
    const convert = (format) => sigrok(`-I vcd -i a.vcd -O ${format}`);
    for (
      const format of ["vcd", "csv", "csv:time=true", "csv:header=false:label=channel"]
    ) {
      const text = await convert(format);
      assert.match(text, /^META samplerate/m);
      assertSameAsRecorded(text);
    }
    assert.match(fault(await convert("csv:time=true:dedup=true")).message, /without dedup/);
  }));

test("sigrok's times are right at a rate whose samples are no whole number of nanoseconds", () => {
  const { samples, ...capture } = parallel();
  const tripled = Uint8Array.from(
    { length: samples.length * 3 },
    (_, i) => samples[Math.floor(i / 3)],
  );
  return withSession(
    { ...capture, samples: tripled, rateHz: 3e6 },
    async (sigrok, bytes) => {
      assertSameAsRecorded(bytes);
      assertSameAsRecorded(await sigrok("-i a.sr -O csv:time=true:dedup=true"));
    },
  );
});

test("a session of sigrok's demo device, with analog channels and many chunks, is read", () =>
  inFolder({}, async (cwd) => {
    const line = "-d demo:analog_channels=2 --config samplerate=1m --samples 20000 -o a.sr";
    await execCleanly("sigrok-cli", line.split(" "), { cwd });
    const pins = { rs: 0, e: 1, d4: 4, d5: 5, d6: 6, d7: 7 };
    assert.equal(emulate(Deno.readFileSync(join(cwd, "a.sr")), { pins }).endNs, 19_999_000);
  }));

test("SDA and SCL, and what sigrok's decoder makes of them, give the same screen", () => {
  const frames = i2cFrames([
    { address: 0x20, refused: true, bytes: [0x04, 0x00] },
    ...i2cTransfers("common", HELLO).flatMap((bytes) => [
      { address: 0x27, bytes },
      { address: 0x68, read: true, bytes: [0x12, 0x34] },
    ]),
  ]);
  const capture = { samples: i2cSamples(frames), width: 2, channels: "0=SDA,1=SCL" };
  return withSession(capture, async (sigrok, bytes) => {
    assertHello(bytes);
    const decoder = "-i a.sr -P i2c:sda=SDA:scl=SCL";
    const forms = [
      "",
      ":address_format=unshifted",
      " -A i2c=addr-data",
      " -A i2c=address-write:data-write",
    ];
    for (const form of forms) assertHello(await sigrok(decoder + form));

    const timed = await sigrok(`${decoder} --protocol-decoder-samplenum`);
    assert.match(fault(timed).message, /--sample-rate/);
    assert.deepEqual(timesOf(timed, { sampleRateHz: 1e6 }), timesOf(bytes));
    assertHello(timed.replaceAll("i2c-1:", "I²C: Address/Data:"), { sampleRateHz: 1e6 });
    assert.match(fault(await sigrok(`${decoder} -A i2c=data-write`)).message, /no addresses/);
  });
});
