import { cached } from "../base/lists.ts";
import type { Program } from "../compile/program.ts";
import { BackpackHost, ParallelHost } from "../emulator/bus/host.ts";
import { LcdModule } from "../emulator/bus/lcd_module.ts";
import type { Glass } from "../emulator/controller/glass.ts";
import { slowestTiming, type Timing } from "../emulator/controller/timing.ts";
import { bitmapKey } from "../glyph/bitmap.ts";
import type { Family } from "../hardware/families.ts";
import { BackpackPort } from "../runtime/backpack.ts";
import type { Instruction } from "../runtime/instruction.ts";
import { SerialPort } from "../runtime/serial.ts";
import { dotsInWords, Transition, type WantedScreen } from "./transition.ts";

const TIMINGS = new Map<Family, Timing>();

/** A program's display, just powered on: as slow as any chip, and with junk in CGRAM. */
export class TestDisplay {
  readonly glass: Glass;
  readonly #lcd: LcdModule;
  readonly #send: (instructions: readonly Instruction[]) => void;
  #transition?: Transition | undefined;

  constructor({ display, tables, bus }: Program) {
    this.#lcd = new LcdModule(
      display,
      cached(TIMINGS, display.family, () => slowestTiming(display.family)),
      () => this.#transition?.look(),
    );
    this.#lcd.volts = bus.volts;
    if (bus.backpack) {
      const host = new BackpackHost(this.#lcd, bus.backpack, bus.i2cKhz);
      const port = tables.port ? new BackpackPort(tables) : new SerialPort(tables);
      host.send(port.setUp());
      this.#send = (instructions) => host.send(port.write(instructions));
    } else {
      const host = new ParallelHost(this.#lcd, tables.dataLines, tables.start.powerOnUs * 1000);
      this.#send = (instructions) => host.send(instructions);
    }
    this.glass = this.#lcd.glass;
    for (const { cgram } of this.glass.controllers) {
      cgram.forEach((_, address) => cgram[address] = address * 73 + 0x35);
    }
  }

  send(instructions: readonly Instruction[]): this {
    this.#send(instructions);
    return this;
  }

  /** Leaves junk in every cell, as another program might have. */
  scribble(): this {
    for (const { ddram } of this.glass.controllers) ddram.fill(0xf3);
    return this;
  }

  /** Sends a change of frame, and says the first thing that was wrong on the way or at its end. */
  faultInChange(
    instructions: readonly Instruction[],
    wanted: WantedScreen,
    sameView: boolean,
  ): string | undefined {
    const transition = new Transition(this.glass, wanted, sameView);
    this.#transition = transition;
    this.#send(instructions);
    this.#transition = undefined;
    return this.fault(wanted) ?? transition.fault();
  }

  /** The first way in which the glass differs from what is wanted, or else the first finding. */
  fault(wanted: WantedScreen): string | undefined {
    for (const [row, wires] of this.glass.wires.entries()) {
      for (let column = 0; column < wires.length; column++) {
        const shown = this.glass.dots(wires[column]!);
        const { key, rows } = wanted[row]![column]!;
        if (bitmapKey(shown) === key) continue;
        const cell = `row ${row + 1}, column ${column + 1}`;
        return `${cell} shows ${dotsInWords(shown)} in place of ${dotsInWords(rows)}`;
      }
    }
    return this.#lcd.findings.list()[0]?.message.split("\n")[0];
  }
}
