import type { Report } from "../base/diagnostic.ts";
import { quote } from "../base/wording.ts";
import type { Program } from "../compile/program.ts";
import { Glass } from "../emulator/controller/glass.ts";
import { bitmapKey } from "../glyph/bitmap.ts";
import { DISPLAY_ON, SET_CGRAM_ADDRESS, SET_DDRAM_ADDRESS } from "../runtime/commands.ts";
import { OUR_FAULT } from "./verify.ts";

/** Shows each byte of each string, as its C literal has it, and compares the dots. */
export function verifyStrings({ strings, display }: Program, report: Report): void {
  for (const { glyphs, messages } of strings) {
    const glass = new Glass("8x1", display);
    const wire = glass.wires[0]![0]!;
    const send = (command: number, data: readonly number[]): void => {
      wire.controller.write(0, command);
      for (const byte of data) wire.controller.write(1, byte);
    };
    send(DISPLAY_ON, []);
    for (const { slot, rows } of glyphs) send(SET_CGRAM_ADDRESS + slot * 8, rows);
    for (const { name, place, cells, bytes } of messages) {
      const wrong = cells.findIndex(({ label, key }, i) => {
        send(SET_DDRAM_ADDRESS, [bytes[i] || 0x08]);
        return label !== "\n" && bitmapKey(glass.dots(wire)) !== key;
      });
      if (wrong < 0) continue;
      const message = `Message ${quote(name)} failed on the emulator at cell ${wrong + 1}`;
      report.error("verification", place, message, OUR_FAULT);
    }
  }
}
