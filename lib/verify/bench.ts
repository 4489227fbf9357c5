import { Glass } from "../emulator/glass.ts";
import { type Bitmap, bitmapKey, glyphArt } from "../glyph/bitmap.ts";
import type { Display } from "../hardware/display.ts";
import type { Instruction } from "../runtime/instruction.ts";

/** An emulated display, just powered on, with junk in CGRAM. */
export class Bench {
  readonly glass: Glass;

  constructor({ geometry, rom }: Display) {
    this.glass = new Glass(geometry.name, rom);
    for (const { cgram } of this.glass.controllers) {
      cgram.forEach((_, address) => cgram[address] = address * 73 + 0x35);
    }
  }

  send(instructions: readonly Instruction[]): this {
    for (const { rs, byte, controller = 0 } of instructions) {
      this.glass.controllers[controller]!.write(rs, byte);
    }
    return this;
  }

  /** Leaves junk in every cell, as another program might have. */
  scribble(): this {
    for (const { ddram } of this.glass.controllers) ddram.fill(0xf3);
    return this;
  }

  /** The first way in which the glass differs from what is wanted. */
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
  }
}
