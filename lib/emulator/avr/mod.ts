/**
 * Runs ATmega328P firmware against an emulated display. It is an export of its own, so that other
 * programs do not load the simulator.
 *
 * @module
 */

import { OptionError, Report } from "../../base/diagnostic.ts";
import { LIMITS } from "../../base/limits.ts";
import { inRange } from "../../base/options.ts";
import { Source } from "../../base/source.ts";
import type { LcdModule } from "../bus/lcd_module.ts";
import { namedPins } from "../bus/wiring.ts";
import {
  attachBackpack,
  conclude,
  createLcdModule,
  type Emulation,
  type SetupOptions,
} from "../emulation.ts";
import { Board } from "./board.ts";
import { connectI2c, connectPins } from "./connect.ts";
import { internalOscillatorHz } from "./image.ts";
import { readIntelHex } from "./intel_hex.ts";

/** Options of `runFirmware`. Without `pins`, the display is on an I2C backpack. */
export interface FirmwareOptions extends SetupOptions {
  /** How long to run, in simulated milliseconds; 2000 by default. */
  readonly timeMs?: number;
  /** The processor's oscillator, before its prescaler. By default, what the fuses say, or 16. */
  readonly clockMhz?: number;
  /** Called now and then with the share of the time that has run, from 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

const DEFAULT_CLOCK_HZ = 16e6;
const SLICE_NS = 1e6;
/** A redraw that is under way at the end may finish: the bus must be this quiet, within that long. */
const SETTLE_NS = { quiet: 6e6, most: 250e6 } as const;

/**
 * Runs an Intel HEX image for a bounded simulated time, and returns how the display ends up.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const idle = ":02000000FFCF30\n:00000001FF\n"; // rjmp .-2
 * const pins = { rs: 12, e: 11, d4: 5, d5: 4, d6: 3, d7: 2 };
 * assert.throws(() => runFirmware(idle, { pins, timeMs: 100 }), /Nothing reached the display/);
 * ```
 *
 * @throws {InputError} If the image is malformed, or never drives the display.
 */
export function runFirmware(hex: string, options: FirmwareOptions = {}): Emulation {
  const { timeMs = 2000, onProgress } = options;
  const endNs = inRange("time in ms", timeMs, 1, LIMITS.simulatedMs) * 1e6;
  const source = new Source(options.file ?? "<firmware>", hex);
  const lcd = createLcdModule(options);
  const pins = namedPins(options.pins);
  if (pins.size > 0 && options.backpack) throw new OptionError("Give pins or a backpack, not both");
  const board = createBoard(source, options.clockMhz);
  if (pins.size > 0) connectPins(board, lcd, pins);
  else connectI2c(board, attachBackpack(lcd, options));

  const report = new Report();
  try {
    runUntil(endNs, board, lcd, onProgress);
  } catch (error) {
    // avr8js throws this when a runaway program reads or writes outside its memory.
    if (!(error instanceof RangeError)) throw error;
    const fact = `The firmware crashed after ${Math.round(board.nowNs / 1e6)} ms`;
    report.error("firmware-crash", source.at(0), fact, "Is it built for an ATmega328P?");
    throw report.failure();
  }
  if (lcd.pulses === 0) {
    const fact = `Nothing reached the display in ${timeMs} ms`;
    report.error("no-activity", source.at(0), fact, noActivityHint(board, pins.size > 0));
    throw report.failure();
  }
  return conclude(lcd, board.nowNs, isSending(board, lcd));
}

function createBoard(source: Source, clockMhz?: number): Board {
  const image = readIntelHex(source);
  if (clockMhz === undefined) {
    return new Board(image, internalOscillatorHz(image) ?? DEFAULT_CLOCK_HZ);
  }
  return new Board(image, inRange("clock in MHz", clockMhz, 1, 20) * 1e6);
}

function isSending(board: Board, lcd: LcdModule): boolean {
  return !board.halted && board.nowNs - lcd.bus.changedAtNs < SETTLE_NS.quiet;
}

function runUntil(
  endNs: number,
  board: Board,
  lcd: LcdModule,
  onProgress?: (share: number) => void,
): void {
  while (board.nowNs < endNs && !board.halted) {
    board.runFor(SLICE_NS);
    onProgress?.(board.nowNs / endNs);
  }
  while (isSending(board, lcd) && board.nowNs < endNs + SETTLE_NS.most) board.runFor(SLICE_NS);
}

function noActivityHint({ clock }: Board, onPins: boolean): string {
  const advice = onPins
    ? "Check --pins, or run for longer with --time-ms."
    : "It was put on I2C. If it is on pins, give --project lcd.yaml, or " +
      "--pins rs=12,e=11,d4=5,d5=4,d6=3,d7=2 or the like. Else check --backpack and --address.";
  if (clock.frequency === DEFAULT_CLOCK_HZ) return advice;
  return `${advice} The processor ran at ${
    clock.frequency / 1e6
  } MHz: check --clock-mhz, the fuses and CLKPR.`;
}
