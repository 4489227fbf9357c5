import { DISPLAY_ON, SET_CGRAM_ADDRESS, SET_DDRAM_ADDRESS } from "./commands.ts";
import type { Instruction } from "./instruction.ts";
import type { StartStep, Tables } from "./tables.ts";

const SLOTS = 8;
const GLYPH_ROWS = 8;

/** What one controller holds. */
interface ChipState {
  /** The bitmap in each slot; 0 if it is not known. */
  readonly loaded: number[];
  cursorStyle: number;
  /** The Set Address command that placed the cursor; 0 if a write has moved it. */
  cursorAddress: number;
}

/** Collects instructions. It knows what the controllers hold, and leaves out what they have. */
export class InstructionWriter {
  readonly controllers: readonly number[];
  readonly #tables: Tables;
  #chips: ChipState[] = [];
  #controller = 0;
  /** The Set Address command that would leave the address counter where it is; 0 if not known. */
  address = 0;
  readonly #out: Instruction[] = [];

  constructor(tables: Tables) {
    this.#tables = tables;
    this.controllers = [...new Set(tables.rows.map((row) => row.controller))];
    this.forget();
  }

  /** What was written since the last call. */
  take(): Instruction[] {
    this.address = 0;
    return this.#out.splice(0);
  }

  forget(): void {
    this.#chips = this.controllers.map(() => {
      const loaded = Array<number>(SLOTS).fill(0);
      return { loaded, cursorStyle: 0, cursorAddress: 0 };
    });
  }

  select(controller: number): void {
    if (controller !== this.#controller) this.address = 0;
    this.#controller = controller;
  }

  /** To every controller. */
  command(byte: number, waitUs = this.#tables.waitUs.command): void {
    for (const controller of this.controllers) {
      this.select(controller);
      this.#write(0, byte, waitUs);
    }
  }

  /** To every controller. */
  start({ byte, waitUs, isReset }: StartStep): void {
    const first = this.#out.length;
    this.command(byte, waitUs);
    if (!isReset || this.#tables.dataLines === 8) return;
    this.#out.push(...this.#out.splice(first).map((sent) => ({ ...sent, nibble: true })));
  }

  /** Sends again what each controller should hold, but for its cells. */
  resend(): void {
    for (const controller of this.controllers) {
      this.select(controller);
      this.address = 0;
      this.#write(0, DISPLAY_ON | this.#chip.cursorStyle);
      this.#chip.loaded.forEach((bitmap, slot) => {
        this.#chip.loaded[slot] = 0;
        if (bitmap !== 0) this.load(slot, bitmap);
      });
    }
    this.address = 0;
  }

  /** Writes a byte of DDRAM or CGRAM. `address` is a Set Address command. */
  put(address: number, byte: number): void {
    if (address !== this.address) this.#write(0, address);
    this.#write(1, byte, this.#tables.waitUs.data);
    this.#chip.cursorAddress = 0;
    // The end of CGRAM does not lead into DDRAM, although its Set Address command is one less.
    this.address = address + 1 === SET_DDRAM_ADDRESS ? 0 : address + 1;
  }

  bitmapIn(slot: number): number {
    return this.#chip.loaded[slot]!;
  }

  /** Sends only the rows in which the bitmap differs from what the slot holds. */
  load(slot: number, bitmap: number): void {
    const old = this.bitmapIn(slot);
    const rowOf = (number: number, y: number): number =>
      this.#tables.bitmaps[(number - 1) * GLYPH_ROWS + y]!;
    for (let y = 0; y < GLYPH_ROWS; y++) {
      if (old !== 0 && rowOf(old, y) === rowOf(bitmap, y)) continue;
      this.put(SET_CGRAM_ADDRESS + slot * GLYPH_ROWS + y, rowOf(bitmap, y));
    }
    this.#chip.loaded[slot] = bitmap;
  }

  placeCursor(address: number, style: number): void {
    const chip = this.#chip;
    if (style !== 0 && address !== chip.cursorAddress) {
      this.#write(0, address);
      chip.cursorAddress = address;
    }
    if (style !== chip.cursorStyle) this.#write(0, DISPLAY_ON | style);
    chip.cursorStyle = style;
  }

  get #chip(): ChipState {
    return this.#chips[this.#controller]!;
  }

  #write(rs: 0 | 1, byte: number, waitUs = this.#tables.waitUs.command): void {
    const which = this.controllers.length > 1 ? { controller: this.#controller } : {};
    this.#out.push({ rs, byte, waitUs, ...which });
  }
}
