import { hexByte } from "../../base/wording.ts";
import type { Controller } from "./controller.ts";
import type { FindingKind } from "./findings.ts";
import type { Glass } from "./glass.ts";

export type Reporter = (kind: FindingKind, atNs: number, detail?: string) => void;

/** The rows of a glyph that every driver writes; some leave out the eighth. */
const USUAL_ROWS = 7;

/** Watches the bytes that a controller accepts for ones that are legal but cannot be meant. */
export class UsageChecker {
  readonly #controller: Controller;
  readonly #glass: Glass;
  readonly #report: Reporter;
  /** By byte of DDRAM: when it was given the code of a slot that was not loaded. */
  readonly #unloaded = new Map<number, number>();
  /** The unbroken run of writes to CGRAM that is going on. */
  #run = { length: 0, highBits: false, crossedAtNs: -1, reported: false };
  #wrote = false;
  /** Set if glyphs may have been loaded before we started to watch. */
  joinedLate = false;

  constructor(controller: Controller, glass: Glass, report: Reporter) {
    this.#controller = controller;
    this.#glass = glass;
    this.#report = report;
  }

  /** Call it just before the controller takes the byte. */
  write(atNs: number, rs: number, byte: number): void {
    const controller = this.#controller;
    if (!rs) return this.#command(atNs, byte);
    this.#wrote = true;
    if (controller.inCgram) return this.#glyphRow(atNs, byte);
    if (this.#unloaded.size > 0) this.#settle(controller.position);
    if (byte < 0x10 && this.#isUnloaded(byte)) this.#unloaded.set(controller.position, atNs);
  }

  read(atNs: number): void {
    if (this.#wrote) this.#report("staleRead", atNs);
    this.#wrote = false;
  }

  /** `cutShort` says that the host was stopped while it was still sending. */
  finish(cutShort: boolean): void {
    if (cutShort) return;
    this.#endRun();
    this.#settleAll();
  }

  #command(atNs: number, byte: number): void {
    if (this.#run.length > 0) this.#endRun();
    if (byte === 1) this.#settleAll();
    if (byte >= 0x40 || byte <= 3 || (byte & 0xf8) === 0x10) this.#wrote = false;
    if (byte >= 0x80 && !this.#controller.isDefinedAddress(byte & 0x7f)) {
      this.#report("undefinedAddress", atNs, hexByte(byte & 0x7f));
    }
  }

  #glyphRow(atNs: number, byte: number): void {
    const run = this.#run;
    if (run.length > 0 && (this.#controller.position & this.#lastRow) === 0) run.crossedAtNs = atNs;
    // Some compilers' glyphs have the unused bits set in every row.
    if (run.length++ < USUAL_ROWS) run.highBits ||= byte > 0x1f;
    else if (byte > 0x20 && byte < 0xe0 && !run.highBits && !run.reported) {
      run.reported = true;
      this.#report("textInCgram", atNs, `${hexByte(byte)} followed a glyph's rows`);
    }
  }

  #endRun(): void {
    const { position, cgramWritten, increment } = this.#controller;
    const { crossedAtNs, reported } = this.#run;
    const row = position & this.#lastRow;
    const leftPartLoaded = increment && row > 0 && row < USUAL_ROWS && !cgramWritten[position];
    if (crossedAtNs >= 0 && leftPartLoaded && !reported && !this.joinedLate) {
      this.#report("textInCgram", crossedAtNs, `bytes ran on into slot ${position >> 3}`);
    }
    this.#run = { length: 0, highBits: false, crossedAtNs: -1, reported: false };
  }

  get #lastRow(): number {
    return this.#controller.tallFont ? 15 : 7;
  }

  #isUnloaded(code: number): boolean {
    if (this.joinedLate || this.#glass.rom.dots[code]) return false;
    const { tallFont, cgramWritten } = this.#controller;
    const first = (tallFont ? code & 6 : code & 7) * 8;
    return cgramWritten.subarray(first, first + (tallFont ? 11 : 8)).includes(0);
  }

  /** A slot may be loaded after its code is written, so the verdict waits until the code goes. */
  #settle(index: number): void {
    const atNs = this.#unloaded.get(index);
    if (atNs === undefined) return;
    this.#unloaded.delete(index);
    const code = this.#controller.ddram[index]!;
    if (!this.#isUnloaded(code) || !this.#glass.shows(this.#controller, index)) return;
    this.#report(
      code === 0x0a || code === 0x0d ? "lineBreak" : "slotNotLoaded",
      atNs,
      `code ${hexByte(code)}`,
    );
  }

  #settleAll(): void {
    for (const index of [...this.#unloaded.keys()]) this.#settle(index);
  }
}
