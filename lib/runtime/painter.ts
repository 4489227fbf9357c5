import { Canvas, type Frame } from "./draw.ts";
import {
  CLEAR,
  DISPLAY_OFF,
  DISPLAY_ON,
  ENTRY_MODE_INCREMENT,
  FUNCTION_SET_4_BIT,
  FUNCTION_SET_8_BIT,
  HOME,
  type Instruction,
  SET_CGRAM_ADDRESS,
  SET_DDRAM_ADDRESS,
  TWO_LINES,
  WAIT_US,
} from "./instruction.ts";
import type { Tables } from "./tables.ts";

/** Works out the instructions that take a display from the frame it shows to another. */
export class Painter {
  readonly #tables: Tables;
  readonly #controllers: number[];
  /** Undefined while the display could hold anything. */
  #shown?: Frame;
  /** For each controller, the bitmap in each slot; 0 if it is not known. */
  #loaded: number[][] = [];
  /** The Set Address command that would leave the address counter where it is; 0 if not known. */
  #address = 0;
  #controller = 0;
  #out: Instruction[] = [];

  constructor(tables: Tables) {
    this.#tables = tables;
    this.#controllers = [...new Set(tables.rows.map((row) => row.controller))];
    this.#forget();
  }

  /** Hitachi's initialisation by instruction, which works from any state. */
  initialise(): Instruction[] {
    const { dataLines, twoLine } = this.#tables;
    this.#forget();
    this.#command(FUNCTION_SET_8_BIT, WAIT_US.firstReset);
    this.#command(FUNCTION_SET_8_BIT, WAIT_US.reset);
    this.#command(FUNCTION_SET_8_BIT);
    if (dataLines === 4) {
      this.#command(FUNCTION_SET_4_BIT);
      this.#out = this.#out.map((instruction) => ({ ...instruction, nibble: true }));
    }
    const width = dataLines === 4 ? FUNCTION_SET_4_BIT : FUNCTION_SET_8_BIT;
    this.#command(width | (twoLine ? TWO_LINES : 0));
    this.#command(DISPLAY_OFF);
    this.#command(CLEAR, WAIT_US.clear);
    this.#shown = { screen: 0 };
    return this.#setModes();
  }

  /** Takes over a display that was initialised elsewhere. Only Home undoes a display shift. */
  adopt(home = false): Instruction[] {
    this.#forget();
    if (home) this.#command(HOME, WAIT_US.clear);
    return this.#setModes();
  }

  paint(frame: Frame): Instruction[] {
    const tables = this.#tables;
    this.#address = 0;
    tables.rows.forEach(({ controller, address }, row) => {
      if (controller !== this.#controller) [this.#controller, this.#address] = [controller, 0];
      const next = new Canvas(tables, frame, row);
      const old = this.#shown && new Canvas(tables, this.#shown, row);
      next.needs.forEach((bitmap, slot) => bitmap && this.#load(slot, bitmap));
      next.cells.forEach((code, column) => {
        const offset = column < tables.splitColumn ? column : column - tables.splitColumn + 0x40;
        if (code !== old?.cells[column]) this.#put(SET_DDRAM_ADDRESS + address + offset, code);
      });
    });
    this.#shown = frame;
    return this.#out.splice(0);
  }

  #forget(): void {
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
    if (address !== this.#address) this.#write(this.#controller, 0, address, WAIT_US.command);
    this.#write(this.#controller, 1, byte, WAIT_US.data);
    // The end of CGRAM does not lead into DDRAM, although its Set Address command is one less.
    this.#address = address + 1 === SET_DDRAM_ADDRESS ? 0 : address + 1;
  }

  #command(byte: number, waitUs: number = WAIT_US.command): void {
    for (const controller of this.#controllers) this.#write(controller, 0, byte, waitUs);
  }

  #write(controller: number, rs: 0 | 1, byte: number, waitUs: number): void {
    const two = this.#controllers.length > 1;
    this.#out.push(two ? { rs, byte, waitUs, controller } : { rs, byte, waitUs });
  }
}
