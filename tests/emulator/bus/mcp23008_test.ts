import assert from "node:assert/strict";
import { attachBackpack, createLcdModule } from "../../../lib/emulator/emulation.ts";
import { bytes } from "../../support/display.ts";

/** A board after some transfers, each a register and its bytes. */
function boardAfter(transfers, backpack = "adafruit", options = {}) {
  const lcd = createLcdModule(options);
  const bus = attachBackpack(lcd, { backpack });
  let atNs = 50e6;
  const write = (text) => {
    bus.select(0x20, true);
    for (const byte of bytes(text)) bus.write(atNs += 1e5, byte);
  };
  const read = (register, count = 1) => {
    write(register);
    bus.select(0x20, false);
    const values = Array.from({ length: count }, () => bus.read(atNs += 1e5));
    return count === 1 ? values[0] : values;
  };
  transfers.forEach(write);
  return { lcd, write, read };
}

Deno.test("an input reads high if the chip or the display pulls it up", () => {
  assert.equal(boardAfter([]).read("09"), 0x78);
  assert.equal(boardAfter(["06 01"]).read("09"), 0x79);
  assert.equal(boardAfter(["06 7F"]).read("09"), 0x7f);
});

Deno.test("the backlight's transistor outweighs a pull-up, which tells the boards apart", () => {
  assert.equal(boardAfter(["06 FF"]).read("09"), 0x7f);
  assert.equal(boardAfter(["06 7F"], "wide-hk").read("09"), 0x3f);
  assert.equal(boardAfter(["06 7F"], "elecfreaks").read("09"), 0x7d);
});

Deno.test("an output follows its latch, whatever its pull-up and polarity", () => {
  const { read } = boardAfter(["06 FF", "01 FF", "00 00", "09 81"]);
  assert.deepEqual([read("09"), read("0A")], [0x81, 0x81]);
});

Deno.test("IPOL inverts inputs, and the latch keeps what is written for them", () => {
  const { read } = boardAfter(["01 09", "09 02"]);
  assert.deepEqual([read("09"), read("0A")], [0x71, 0x02]);
});

Deno.test("a pull-up drives the display's pin too", () => {
  assert.equal(boardAfter(["06 04", "06 00"]).lcd.pulses, 1);
});

Deno.test("the display's answer outweighs the pull-ups", () => {
  const { read } = boardAfter(["06 0F", "00 0F", "09 20", "09 A0"], "wide-hk");
  assert.equal(read("09"), 0xa0);
});

Deno.test("an input that changes is flagged and captured, until the port is read", () => {
  const { read, write } = boardAfter(["02 03", "06 01", "06 03"]);
  assert.deepEqual([read("07"), read("08"), read("07")], [0x01, 0x79, 0x00]);
  write("06 01");
  assert.deepEqual([read("07"), read("09"), read("07")], [0x02, 0x79, 0x00]);
});

Deno.test("an input is flagged for as long as it differs from DEFVAL", () => {
  const { read, write } = boardAfter(["03 01", "04 01", "02 01"]);
  assert.deepEqual([read("07"), read("09"), read("07")], [0x01, 0x78, 0x01]);
  write("06 01");
  assert.deepEqual([read("09"), read("07")], [0x79, 0x00]);
});

Deno.test("read-only and missing registers and bits take no write", () => {
  const { read } = boardAfter(["07 FF FF", "05 C1", "0B 00", "14 FF"]);
  assert.deepEqual(read("00", 12), bytes("FF 00 00 00 00 00 00 00 00 78 00 FF"));
});

Deno.test("the pointer stays with SEQOP, which a display that is running has set", () => {
  assert.deepEqual(boardAfter(["05 20"]).read("00", 2), [0xff, 0xff]);
  const { lcd } = boardAfter(["09 22 26 22 0E 0A"], "adafruit", { running: true });
  assert.equal(lcd.glass.allCodes()[0][0], 0x41);
});
