import assert from "node:assert/strict";
import { Board } from "../../../lib/emulator/avr/board.ts";
import { erasedImage } from "../../../lib/emulator/avr/image.ts";

const CLKPR = 0x61;
const WDTCSR = 0x60;

/** A 16 MHz board whose program is `rjmp .-2`. */
function idleBoard() {
  const image = erasedImage();
  image.flash.set([0xff, 0xcf]);
  return new Board(image, 16e6);
}

/** Writes each value to CLKPR, so many cycles after the one before. */
function write({ cpu, clock }, values, cycles = 2) {
  for (const value of values) {
    cpu.cycles += cycles;
    cpu.writeData(CLKPR, value);
  }
  return clock.frequency;
}

Deno.test("each setting of CLKPR divides the clock by its power of two, and reads back", () => {
  const board = idleBoard();
  for (const [setting, divider] of [1, 2, 4, 8, 16, 32, 64, 128, 256].entries()) {
    assert.equal(write(board, [0x80, setting]), 16e6 / divider);
    assert.equal(board.cpu.readData(CLKPR), setting);
  }
});

Deno.test("CLKPR changes only within four cycles of a write of CLKPCE alone", () => {
  assert.equal(write(idleBoard(), [0x80, 2], 4), 4e6);
  assert.equal(write(idleBoard(), [0x80, 2], 5), 16e6);
  assert.equal(write(idleBoard(), [2]), 16e6);
  assert.equal(write(idleBoard(), [0x82, 2]), 16e6);
  assert.equal(write(idleBoard(), [0x80, 0x82]), 16e6);
  assert.equal(write(idleBoard(), [0x80, 2, 3], 1), 4e6);
});

Deno.test("writing CLKPCE again neither closes the window nor lengthens it", () => {
  assert.equal(write(idleBoard(), [0x80, 0x80, 2], 2), 4e6);
  assert.equal(write(idleBoard(), [0x80, 0x80, 2], 3), 16e6);
});

Deno.test("a change of clock leaves the time that has passed as it was", () => {
  const board = idleBoard();
  board.cpu.cycles += 16_000;
  write(board, [0x80, 4], 0);
  assert.equal(board.nowNs, 1e6);
  board.cpu.cycles += 1000;
  write(board, [0x80, 1], 0);
  board.cpu.cycles += 8000;
  assert.equal(board.nowNs, 3e6);
});

Deno.test("the watchdog bites after 16 ms at a divided clock too, and undoes the division", () => {
  const board = idleBoard();
  write(board, [0x80, 2]);
  for (const value of [0x18, 0x08]) board.cpu.writeData(WDTCSR, value);
  board.runFor(100e6);
  assert.deepEqual([Math.round(board.nowNs / 1e6), board.clock.frequency], [16, 16e6]);
});
