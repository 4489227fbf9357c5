import type { Chip, ModuleContext } from "../controller/chip.ts";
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

/** The E line of the first or the second controller. */
export function enablePin(controller: number): number {
  return PIN.e << controller;
}

/** The pins of a display: it finds the edges of E and checks the times around them. */
export class PinBus {
  /** Whether D3-D0 are left open, and so pulled up. */
  narrow = false;
  /** When any pin last changed. */
  changedAtNs = 0;
  readonly #context: ModuleContext;
  readonly #chips: readonly Chip[];
  #pins = 0;
  #controlAtNs = -Infinity;
  #dataAtNs = -Infinity;
  readonly #roseAtNs = [-Infinity, -Infinity];
  readonly #fellAtNs = [-Infinity, -Infinity];
  #anyFellAtNs = -Infinity;
  #wroteAtNs = -Infinity;

  constructor(chips: readonly Chip[], context: ModuleContext) {
    this.#chips = chips;
    this.#context = context;
  }

  /** Gives the levels at the start, which are no edges. */
  start(pins: number): void {
    this.#pins = pins;
  }

  /** What the display drives onto D7-D0, if it is being read. */
  output(atNs: number): number | undefined {
    const pins = this.#pins;
    if (!(pins & PIN.rw)) return undefined;
    const enabled = this.#chips.find((_, index) => pins & enablePin(index));
    return enabled?.output(atNs, pins & PIN.rs ? 1 : 0);
  }

  /** Of pins that change together, a falling E comes first and a rising E last. */
  set(atNs: number, pins: number): void {
    const before = this.#pins;
    const changed = before ^ pins;
    if (changed === 0) return;
    const count = this.#chips.length;
    this.#pins = pins;
    this.changedAtNs = atNs;

    for (let index = 0; index < count; index++) {
      if (changed & before & enablePin(index)) this.#enableFalls(atNs, index, before);
    }
    if (changed & (PIN.rs | PIN.rw)) this.#controlChanges(atNs, before & pins);
    if (changed & PIN.data) this.#dataChanges(atNs);
    for (let index = 0; index < count; index++) {
      if (changed & pins & enablePin(index)) this.#enableRises(atNs, index);
    }
  }

  #enableFalls(atNs: number, index: number, pins: number): void {
    const { timing } = this.#context;
    const read = (pins & PIN.rw) !== 0;
    const requiredHighNs = read ? timing.eHighRead : timing.eHigh;
    this.#require("eHigh", atNs, atNs - this.#roseAtNs[index]!, requiredHighNs);
    this.#fellAtNs[index] = atNs;
    this.#anyFellAtNs = atNs;
    if (!read) {
      this.#require("dataSetup", atNs, atNs - this.#dataAtNs, timing.dataSetup);
      this.#wroteAtNs = atNs;
    }
    const pulledUp = this.narrow ? PIN.lowData : 0;
    const lines = pins & PIN.data | pulledUp;
    this.#chips[index]!.pulse(atNs, pins & PIN.rs ? 1 : 0, read, lines, this.narrow);
  }

  #controlChanges(atNs: number, stayingHigh: number): void {
    const { timing } = this.#context;
    this.#require("rsHold", atNs, atNs - this.#anyFellAtNs, timing.rsHold);
    for (let index = 0; index < this.#chips.length; index++) {
      const roseAtNs = this.#roseAtNs[index]!;
      if (stayingHigh & enablePin(index) && roseAtNs > -Infinity) {
        this.#require("rsSetup", atNs, roseAtNs - atNs, timing.rsSetup);
      }
    }
    this.#controlAtNs = atNs;
  }

  #dataChanges(atNs: number): void {
    this.#require("dataHold", atNs, atNs - this.#wroteAtNs, this.#context.timing.dataHold);
    this.#dataAtNs = atNs;
  }

  #enableRises(atNs: number, index: number): void {
    const { timing } = this.#context;
    this.#require("rsSetup", atNs, atNs - this.#controlAtNs, timing.rsSetup);
    this.#require("eCycle", atNs, atNs - this.#roseAtNs[index]!, timing.eCycle);
    this.#require("eLow", atNs, atNs - this.#fellAtNs[index]!, timing.eLow);
    this.#roseAtNs[index] = atNs;
  }

  #require(kind: FindingKind, atNs: number, measuredNs: number, requiredNs: number): void {
    if (measuredNs + this.#context.resolutionNs < requiredNs) {
      this.#context.findings.tooShort(kind, atNs, measuredNs, requiredNs);
    }
  }
}
