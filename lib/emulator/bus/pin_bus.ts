import type { Chip, Surroundings } from "../controller/chip.ts";
import type { FindingKind } from "../controller/findings.ts";

/** The pins as bits of one number. D0-D7 are bits 0-7. */
export const PIN = {
  data: 0xff,
  lowData: 0x0f,
  rs: 0x100,
  rw: 0x200,
  e: 0x400,
  e2: 0x800,
} as const;

/** The pins of a display: it finds the edges of E and checks the times around them. */
export class PinBus {
  /** Whether D3-D0 are left open, and so pulled up. */
  narrow = false;
  /** When any pin last changed. */
  changedAtNs = 0;
  readonly #around: Surroundings;
  readonly #chips: readonly Chip[];
  #pins = 0;
  #controlAtNs = -Infinity;
  #dataAtNs = -Infinity;
  readonly #roseAtNs = [-Infinity, -Infinity];
  readonly #fellAtNs = [-Infinity, -Infinity];
  #anyFellAtNs = -Infinity;
  #wroteAtNs = -Infinity;

  constructor(chips: readonly Chip[], around: Surroundings) {
    this.#chips = chips;
    this.#around = around;
  }

  /** Gives the levels at the start, which are no edges. */
  start(pins: number): void {
    this.#pins = pins;
  }

  /** What the display drives onto D7-D0, if it is being read. */
  output(atNs: number): number | undefined {
    const pins = this.#pins;
    const chip = this.#chips.find((_, index) => pins & PIN.e << index);
    return pins & PIN.rw ? chip?.output(atNs, pins & PIN.rs ? 1 : 0) : undefined;
  }

  /** Of pins that change together, a falling E comes first and a rising E last. */
  set(atNs: number, pins: number): void {
    const before = this.#pins;
    const changed = before ^ pins;
    if (changed === 0) return;
    const { timing } = this.#around;
    const count = this.#chips.length;
    this.#pins = pins;
    this.changedAtNs = atNs;

    for (let index = 0; index < count; index++) {
      if (changed & before & PIN.e << index) this.#fall(atNs, index, before);
    }
    if (changed & (PIN.rs | PIN.rw)) {
      this.#require("rsHold", atNs, atNs - this.#anyFellAtNs, timing.rsHold);
      for (let index = 0; index < count; index++) {
        const roseAtNs = this.#roseAtNs[index]!;
        if (before & pins & PIN.e << index && roseAtNs > -Infinity) {
          this.#require("rsSetup", atNs, roseAtNs - atNs, timing.rsSetup);
        }
      }
      this.#controlAtNs = atNs;
    }
    if (changed & PIN.data) {
      this.#require("dataHold", atNs, atNs - this.#wroteAtNs, timing.dataHold);
      this.#dataAtNs = atNs;
    }
    for (let index = 0; index < count; index++) {
      if (!(changed & pins & PIN.e << index)) continue;
      this.#require("rsSetup", atNs, atNs - this.#controlAtNs, timing.rsSetup);
      this.#require("eCycle", atNs, atNs - this.#roseAtNs[index]!, timing.eCycle);
      this.#require("eLow", atNs, atNs - this.#fellAtNs[index]!, timing.eLow);
      this.#roseAtNs[index] = atNs;
    }
  }

  #fall(atNs: number, index: number, pins: number): void {
    const { timing } = this.#around;
    const read = (pins & PIN.rw) !== 0;
    this.#require(
      "eHigh",
      atNs,
      atNs - this.#roseAtNs[index]!,
      read ? timing.eHighRead : timing.eHigh,
    );
    this.#fellAtNs[index] = this.#anyFellAtNs = atNs;
    if (!read) {
      this.#require("dataSetup", atNs, atNs - this.#dataAtNs, timing.dataSetup);
      this.#wroteAtNs = atNs;
    }
    const lines = pins & PIN.data | (this.narrow ? PIN.lowData : 0);
    this.#chips[index]!.pulse(atNs, pins & PIN.rs ? 1 : 0, read, lines, this.narrow);
  }

  #require(kind: FindingKind, atNs: number, measuredNs: number, requiredNs: number): void {
    if (measuredNs + this.#around.resolutionNs < requiredNs) {
      this.#around.findings.tooShort(kind, atNs, measuredNs, requiredNs);
    }
  }
}
