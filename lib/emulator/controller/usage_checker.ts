import { hexByte } from "../../base/wording.ts";
import type { Controller } from "./controller.ts";
import type { FindingKind } from "./finding_kinds.ts";
import type { Glass } from "./glass.ts";

export type Reporter = (kind: FindingKind, atNs: number, detail?: string) => void;

/** The rows of a glyph that every driver writes; some leave out the eighth. */
const USUAL_ROWS = 7;
const CLEAR = 0x01;
const LINE_BREAKS = [0x0a, 0x0d];

/** An unbroken run of writes to CGRAM. */
interface CgramRun {
  length: number;
  /** Some compilers' glyphs have the unused bits set in every row. */
  usesHighBits: boolean;
  /** When it last went on from one slot into the next. */
  crossedAtNs?: number;
  reported: boolean;
}

function emptyRun(): CgramRun {
  return { length: 0, usesHighBits: false, crossedAtNs: undefined, reported: false };
}

/** Set Address, Clear, Home and a move of the cursor fill the buffer that a read returns. */
function fillsReadBuffer(command: number): boolean {
  const movesCursor = (command & 0xf8) === 0x10;
  return command >= 0x40 || command <= 3 || movesCursor;
}

/** Checks the bytes that a controller accepts for ones that are legal but cannot be meant. */
export class UsageChecker {
  /** Set if glyphs may have been loaded before the trace starts. */
  cgramUnknown = false;
  readonly #controller: Controller;
  readonly #glass: Glass;
  readonly #report: Reporter;
  /** By byte of DDRAM: when it was given the code of a slot that was not loaded. */
  readonly #unloadedAtNs = new Map<number, number>();
  #run = emptyRun();
  #readIsStale = false;

  constructor(controller: Controller, glass: Glass, report: Reporter) {
    this.#controller = controller;
    this.#glass = glass;
    this.#report = report;
  }

  /** Call it just before the controller takes the byte. */
  write(atNs: number, rs: number, byte: number): void {
    if (!rs) return this.#command(atNs, byte);
    this.#readIsStale = true;
    if (this.#controller.divertsData) return this.#report("iconData", atNs);
    if (this.#controller.inCgram) this.#glyphRow(atNs, byte);
    else this.#character(atNs, byte);
  }

  read(atNs: number): void {
    if (this.#readIsStale) this.#report("staleRead", atNs);
    this.#readIsStale = false;
  }

  finish(): void {
    this.#endRun();
    this.#checkAllCells();
  }

  #command(atNs: number, byte: number): void {
    if (this.#run.length > 0) this.#endRun();
    if (byte === CLEAR) this.#checkAllCells();
    if (fillsReadBuffer(byte)) this.#readIsStale = false;
    if (byte >= 0x80 && !this.#controller.isDefinedAddress(byte & 0x7f)) {
      const kind = this.#controller.functionIsSet ? "undefinedAddress" : "addressBeforeSetUp";
      this.#report(kind, atNs, hexByte(byte & 0x7f));
    }
  }

  #character(atNs: number, code: number): void {
    const { position } = this.#controller;
    if (this.#unloadedAtNs.size > 0) this.#checkCell(position);
    if (code < 0x10 && this.#isUnloaded(code)) this.#unloadedAtNs.set(position, atNs);
  }

  #glyphRow(atNs: number, byte: number): void {
    const run = this.#run;
    if (run.length > 0 && this.#rowInGlyph === 0) run.crossedAtNs = atNs;
    run.length++;
    if (run.length <= USUAL_ROWS) {
      run.usesHighBits ||= byte > 0x1f;
      return;
    }
    const looksLikeText = byte > 0x20 && byte < 0xe0 && !run.usesHighBits;
    if (looksLikeText && !run.reported) {
      run.reported = true;
      this.#report("textInCgram", atNs, `${hexByte(byte)} followed a glyph's rows`);
    }
  }

  #endRun(): void {
    const { position, cgramWritten, increment } = this.#controller;
    const { crossedAtNs, reported } = this.#run;
    this.#run = emptyRun();
    if (crossedAtNs === undefined || reported || this.cgramUnknown) return;
    const endsMidGlyph = increment && this.#rowInGlyph > 0 && this.#rowInGlyph < USUAL_ROWS;
    if (endsMidGlyph && !cgramWritten[position]) {
      this.#report("textInCgram", crossedAtNs, `bytes ran on into slot ${position >> 3}`);
    }
  }

  get #rowInGlyph(): number {
    const { position, tallFont } = this.#controller;
    return position & (tallFont ? 15 : 7);
  }

  #isUnloaded(code: number): boolean {
    if (this.cgramUnknown || this.#glass.rom.dots[code]) return false;
    const { tallFont, cgramWritten } = this.#controller;
    const start = this.#controller.glyphAddress(code);
    const height = tallFont ? 11 : 8;
    return cgramWritten.subarray(start, start + height).includes(0);
  }

  /** A slot may be loaded after its code is written, so a cell is checked when its code goes. */
  #checkCell(index: number): void {
    const atNs = this.#unloadedAtNs.get(index);
    if (atNs === undefined) return;
    this.#unloadedAtNs.delete(index);
    const code = this.#controller.ddram[index]!;
    if (!this.#isUnloaded(code) || !this.#glass.shows(this.#controller, index)) return;
    const kind = LINE_BREAKS.includes(code) ? "lineBreak" : "slotNotLoaded";
    this.#report(kind, atNs, `code ${hexByte(code)}`);
  }

  #checkAllCells(): void {
    for (const index of [...this.#unloadedAtNs.keys()]) this.#checkCell(index);
  }
}
