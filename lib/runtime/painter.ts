import {
  CLEAR,
  DISPLAY_OFF,
  DISPLAY_ON,
  ENTRY_MODE_INCREMENT,
  FUNCTION_SET_4_BIT,
  FUNCTION_SET_8_BIT,
  HOME,
  SET_CGRAM_ADDRESS,
  SET_DDRAM_ADDRESS,
  TWO_LINES,
} from "./commands.ts";
import { RowBuffer } from "./draw.ts";
import type { Instruction } from "./instruction.ts";
import type { Frame } from "./state.ts";
import type { Tables } from "./tables.ts";

/** Works out the instructions that take a display from the frame it shows to another. */
export class Painter {
  readonly #tables: Tables;
  readonly #controllers: number[];
  /** Undefined while the display could hold anything. */
  #shown?: Frame | undefined;
  /** For each controller, the bitmap in each slot; 0 if it is not known. */
  #loaded: number[][] = [];
  /** The Set Address command that would leave the address counter where it is; 0 if not known. */
  #address = 0;
  #controller = 0;
  /** For each controller: the cursor's style, and the Set Address command that last placed it. */
  #cursors: { style: number; address: number }[] = [];
  #out: Instruction[] = [];

  constructor(tables: Tables) {
    this.#tables = tables;
    this.#controllers = [...new Set(tables.rows.map((row) => row.controller))];
    this.#forget();
  }

  /** Hitachi's initialisation by instruction, which works from any state. */
  initialise(): Instruction[] {
    const { dataLines, twoLine, waitUs } = this.#tables;
    this.#forget();
    this.#command(FUNCTION_SET_8_BIT, waitUs.firstReset);
    this.#command(FUNCTION_SET_8_BIT, waitUs.reset);
    this.#command(FUNCTION_SET_8_BIT);
    if (dataLines === 4) {
      this.#command(FUNCTION_SET_4_BIT);
      this.#out = this.#out.map((instruction) => ({ ...instruction, nibble: true }));
    }
    const width = dataLines === 4 ? FUNCTION_SET_4_BIT : FUNCTION_SET_8_BIT;
    this.#command(width | (twoLine ? TWO_LINES : 0));
    this.#command(DISPLAY_OFF);
    this.#command(CLEAR, waitUs.clear);
    this.#shown = { view: 0, values: [] };
    return this.#setModes();
  }

  /** Takes over a display that was initialised elsewhere. Only Home undoes a display shift. */
  adopt(home = false): Instruction[] {
    this.#forget();
    if (home) this.#command(HOME, this.#tables.waitUs.clear);
    return this.#setModes();
  }

  paint(frame: Frame): Instruction[] {
    const tables = this.#tables;
    const cursorAt = this.#controllers.map(() => 0);
    this.#address = 0;
    tables.rows.forEach(({ controller, address }, row) => {
      const addressOf = (column: number): number =>
        SET_DDRAM_ADDRESS + address +
        (column < tables.splitColumn ? column : column - tables.splitColumn + 0x40);
      if (controller !== this.#controller) [this.#controller, this.#address] = [controller, 0];
      const next = new RowBuffer(tables, frame, row);
      const old = this.#shown && new RowBuffer(tables, this.#shown, row);
      next.needs.forEach((bitmap, slot) => bitmap && this.#load(slot, bitmap));
      next.cells.forEach((code, column) => {
        if (code !== old?.cells[column]) this.#put(addressOf(column), code);
      });
      if (next.cursor !== undefined) cursorAt[controller] = addressOf(next.cursor);
    });
    cursorAt.forEach((address, controller) =>
      this.#placeCursor(controller, address, address && frame.cursor!.style)
    );
    this.#shown = frame;
    return this.#out.splice(0);
  }

  #placeCursor(controller: number, address: number, style: number): void {
    const cursor = this.#cursors[controller]!;
    const { command } = this.#tables.waitUs;
    if (style !== 0 && address !== cursor.address) {
      this.#write(controller, 0, cursor.address = address, command);
    }
    if (style !== cursor.style) {
      this.#write(controller, 0, DISPLAY_ON | (cursor.style = style), command);
    }
  }

  #forget(): void {
    this.#cursors = this.#controllers.map(() => ({ style: 0, address: 0 }));
    this.#shown = undefined;
    this.#loaded = this.#controllers.map(() => Array<number>(8).fill(0));
  }

  #setModes(): Instruction[] {
    this.#command(ENTRY_MODE_INCREMENT);
    this.#command(DISPLAY_ON);
    return this.#out.splice(0);
  }

  /** Sends only the rows in which the bitmap differs from what the slot holds. */
  #load(slot: number, bitmap: number): void {
    const { bitmaps } = this.#tables;
    const loaded = this.#loaded[this.#controller]!;
    for (let y = 0; y < 8 && loaded[slot] !== bitmap; y++) {
      const row = bitmaps[(bitmap - 1) * 8 + y]!;
      if (loaded[slot] === 0 || row !== bitmaps[(loaded[slot]! - 1) * 8 + y]) {
        this.#put(SET_CGRAM_ADDRESS + slot * 8 + y, row);
      }
    }
    loaded[slot] = bitmap;
  }

  #put(address: number, byte: number): void {
    const { command, data } = this.#tables.waitUs;
    if (address !== this.#address) this.#write(this.#controller, 0, address, command);
    this.#write(this.#controller, 1, byte, data);
    this.#cursors[this.#controller]!.address = 0;
    // The end of CGRAM does not lead into DDRAM, although its Set Address command is one less.
    this.#address = address + 1 === SET_DDRAM_ADDRESS ? 0 : address + 1;
  }

  #command(byte: number, waitUs = this.#tables.waitUs.command): void {
    for (const controller of this.#controllers) this.#write(controller, 0, byte, waitUs);
  }

  #write(controller: number, rs: 0 | 1, byte: number, waitUs: number): void {
    const two = this.#controllers.length > 1;
    this.#out.push(two ? { rs, byte, waitUs, controller } : { rs, byte, waitUs });
  }
}
