import type { Program } from "../compile/program.ts";
import { BackpackHost, ParallelHost } from "../emulator/bus/host.ts";
import { LcdModule } from "../emulator/bus/lcd_module.ts";
import type { Glass } from "../emulator/controller/glass.ts";
import { slowestTiming } from "../emulator/controller/timing.ts";
import { type Bitmap, bitmapKey, glyphArt } from "../glyph/bitmap.ts";
import { BackpackPort, POWER_ON_WAIT_US } from "../runtime/backpack.ts";
import type { Instruction } from "../runtime/instruction.ts";

const SLOWEST = slowestTiming();

/** A program's display, just powered on: as slow as any chip, and with junk in CGRAM. */
export class TestDisplay {
  readonly glass: Glass;
  readonly #rig: LcdModule;
  readonly #send: (instructions: readonly Instruction[]) => void;

  constructor({ display, tables, bus }: Program) {
    this.#rig = new LcdModule(display, SLOWEST);
    if (bus.backpack) {
      const host = new BackpackHost(this.#rig, bus.backpack, bus.i2cKhz);
      const port = new BackpackPort(tables);
      host.send(port.setUp());
      this.#send = (instructions) => host.send(port.write(instructions));
    } else {
      const host = new ParallelHost(this.#rig, tables.dataLines, POWER_ON_WAIT_US * 1000);
      this.#send = (instructions) => host.send(instructions);
    }
    this.glass = this.#rig.glass;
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

  /** The first way in which the glass differs from what is wanted, or else the first finding. */
  fault(
    wanted: readonly (readonly { readonly rows: Bitmap; readonly key: number }[])[],
  ): string | undefined {
    for (const [row, wires] of this.glass.wires.entries()) {
      for (let column = 0; column < wires.length; column++) {
        const shown = this.glass.dots(wires[column]!);
        const { key, rows } = wanted[row]![column]!;
        if (bitmapKey(shown) === key) continue;
        const art = (dots: Bitmap): string => glyphArt(dots.slice(0, 8)).replaceAll("\n", " ");
        return `row ${row + 1}, column ${column + 1} shows ${art(shown)} in place of ${art(rows)}`;
      }
    }
    return this.#rig.findings.list()[0]?.message.split("\n")[0];
  }
}
