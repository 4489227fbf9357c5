// Runs a sketch that writes GPIOR0 after each frame, on the slowest display.
import assert from "node:assert/strict";
import { Source } from "../../lib/base/source.ts";
import { Board } from "../../lib/emulator/avr/board.ts";
import { connectI2c, connectPins } from "../../lib/emulator/avr/connect.ts";
import { readIntelHex } from "../../lib/emulator/avr/intel_hex.ts";
import { namedPins } from "../../lib/emulator/bus/wiring.ts";
import { attachBackpack, createLcdModule } from "../../lib/emulator/emulation.ts";

const PINS = { rs: 8, e: 9, d4: 4, d5: 5, d6: 6, d7: 7 };
const GPIOR0 = 0x3e;
const SPL = 0x5d;
const SPH = 0x5e;
const RAM_END = 0x8ff;
/** Runs one instruction at a time, in interrupt handlers too, and gives the most stack in use. */
function peakStackUntil(board, isDone) {
  const { cpu } = board;
  // avr-gcc writes the high half of the stack pointer first. Until the low one, it may be 256 off.
  let isHalfWritten = false;
  cpu.writeHooks[SPH] = () => void (isHalfWritten = true);
  cpu.writeHooks[SPL] = () => void (isHalfWritten = false);
  let lowest = RAM_END;
  while (!isDone()) {
    board.runFor(1);
    if (!isHalfWritten) lowest = Math.min(lowest, cpu.SP);
  }
  return RAM_END - lowest;
}

/** Calls `check` at each mark, and gives the bytes and the time up to each. It allows no finding. */
export function runMarked(hex, count, wiring, check) {
  const { backpack, pins = PINS, controller = "ks0070b", oscillatorKhz = 190 } = wiring;
  const board = new Board(readIntelHex(new Source("sketch.hex", hex)), 16e6);
  const total = { lcdBytes: 0, i2cBytes: 0 };
  const onTransfer = ({ read }) => total.lcdBytes += read ? 0 : 1;
  const lcd = createLcdModule({ controller, oscillatorKhz, onTransfer });
  const bus = backpack && attachBackpack(lcd, { backpack });
  if (bus) {
    connectI2c(board, bus);
    for (const event of ["connectToSlave", "writeByte"]) {
      const handle = board.twi.eventHandler[event];
      board.twi.eventHandler[event] = (...args) => (total.i2cBytes++, handle(...args));
    }
  } else connectPins(board, lcd, namedPins(pins));

  const marks = [];
  board.cpu.writeHooks[GPIOR0] = () => {
    check(lcd, marks.length, bus);
    marks.push({ ...total, ms: board.nowNs / 1e6 });
  };
  const stack = peakStackUntil(board, () => marks.length === count || board.nowNs > 10e9);
  assert.equal(marks.length, count);
  assert.deepEqual(lcd.findings.list(), []);
  return { marks, stack };
}
