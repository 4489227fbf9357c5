import { OptionError } from "../base/diagnostic.ts";
import { type DisplayOptions, resolveDisplay } from "../hardware/display.ts";
import { decodeCells } from "../text/decode.ts";
import type { Controller } from "./controller/controller.ts";
import { Glass } from "./controller/glass.ts";
import { type DisplayState, stateOf } from "./controller/state.ts";

/**
 * A display at byte level, fresh from power-on. It has no pins and keeps no time.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const lcd = new Emulator({ size: "8x2" });
 * for (const command of [0x38, 0x0c, 0xc0]) lcd.write(0, command);
 * for (const code of [0x35, 0xdf]) lcd.write(1, code);
 * assert.deepEqual(lcd.text(), ["        ", "5°      "]);
 * ```
 */
export class Emulator {
  readonly #glass: Glass;

  /** Makes a 20x4 with ROM A00 unless the options say otherwise. */
  constructor(options: DisplayOptions = {}) {
    const display = resolveDisplay(options);
    this.#glass = new Glass(display.geometry.name, display);
    for (const controller of this.#glass.controllers) {
      controller.isSerial = !display.family.interfaces.includes("pins");
    }
  }

  /** Writes a command (`rs` 0) or data (`rs` 1). `controller` is 1 for the lower half of a 40x4. */
  write(rs: number, byte: number, controller = 0): void {
    this.#controller(controller).write(rs, byte & 0xff);
  }

  /** Reads the address counter (`rs` 0) or data (`rs` 1). */
  read(rs: number, controller = 0): number {
    const chip = this.#controller(controller);
    return rs ? chip.readData() : chip.addressCounter;
  }

  /** Writes each instruction in turn. */
  run(instructions: Iterable<{ rs: number; byte: number; controller?: number }>): this {
    for (const { rs, byte, controller } of instructions) this.write(rs, byte, controller);
    return this;
  }

  /** The rows as text, in the form of `decode`. */
  text(): string[] {
    return this.#glass.allCodes().map((codes) => decodeCells(codes, this.#glass.rom).join(""));
  }

  /** The lit dots, by row and column: a bitmap for each cell. `blinkLit` picks a blink's half. */
  dots(blinkLit = false): (readonly number[])[][] {
    return this.#glass.allDots(blinkLit);
  }

  /** The codes on the glass, and one controller's memory and registers. */
  state(controller = 0): DisplayState {
    return stateOf(this.#glass, this.#controller(controller));
  }

  #controller(index: number): Controller {
    const controller = this.#glass.controllers[index];
    if (!controller) throw new OptionError(`This display has no controller ${index}`);
    return controller;
  }
}
