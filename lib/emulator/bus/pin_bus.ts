import type { Chip, ModuleContext } from "../controller/chip.ts";
import type { FindingKind } from "../controller/finding_kinds.ts";
import { formatTime } from "../controller/timing.ts";

/** The pins as bits of one number. D0-D7 are bits 0-7. */
export const PIN = {
  data: 0xff,
  lowData: 0x0f,
  rs: 0x100,
  rw: 0x200,
  e: 0x400,
  e2: 0x800,
} as const;

const CONTROL = PIN.rs | PIN.rw;
const ENABLES = PIN.e | PIN.e2;

/** The E line of the first or the second controller. */
export function enablePin(controller: number): number {
  return PIN.e << controller;
}

/** A controller's E line, and its latest edges. */
interface EnableLine {
  readonly chip: Chip;
  readonly pin: number;
  roseAtNs: number;
  fellAtNs: number;
  /** The latest fall that was a write. */
  wroteAtNs: number;
}

function controlNames(pins: number): string {
  if (!(pins & PIN.rw)) return "RS";
  return pins & PIN.rs ? "RS and R/W" : "R/W";
}

/** The pins of a display: it finds the edges of E and checks the times around them. */
export class PinBus {
  /** Whether D3-D0 are left open, and so pulled up. */
  narrow = false;
  /** When any pin last changed. */
  changedAtNs = 0;
  readonly #context: ModuleContext;
  readonly #enables: readonly EnableLine[];
  #pins = 0;
  #controlAtNs = -Infinity;
  #dataAtNs = -Infinity;

  constructor(chips: readonly Chip[], context: ModuleContext) {
    this.#context = context;
    this.#enables = chips.map((chip, index) => ({
      chip,
      pin: enablePin(index),
      roseAtNs: -Infinity,
      fellAtNs: -Infinity,
      wroteAtNs: -Infinity,
    }));
  }

  /** Gives the levels at the start, which are no edges. */
  start(pins: number): void {
    this.#pins = pins;
  }

  /** What the display drives onto D7-D0, if it is being read. */
  output(atNs: number): number | undefined {
    const pins = this.#pins;
    if (!(pins & PIN.rw)) return undefined;
    const enabled = this.#enables.find(({ pin }) => pins & pin);
    return enabled?.chip.output(atNs, pins & PIN.rs ? 1 : 0);
  }

  /** Of pins that change together, a falling E comes first and a rising E last. */
  set(atNs: number, pins: number): void {
    const before = this.#pins;
    const changed = before ^ pins;
    if (changed === 0) return;
    this.#pins = pins;
    this.changedAtNs = atNs;

    const falling = changed & before & ENABLES;
    const rising = changed & pins & ENABLES;
    if (falling) {
      for (const enable of this.#enables) {
        if (falling & enable.pin) this.#enableFalls(enable, atNs, before);
      }
    }
    if (changed & CONTROL) {
      for (const enable of this.#enables) this.#controlChanges(enable, atNs, before);
      this.#controlAtNs = atNs;
    }
    if (changed & PIN.data) {
      for (const enable of this.#enables) this.#dataChanges(enable, atNs);
      this.#dataAtNs = atNs;
    }
    if (rising) {
      for (const enable of this.#enables) {
        if (rising & enable.pin) this.#enableRises(enable, atNs);
      }
    }
  }

  #enableFalls(enable: EnableLine, atNs: number, pins: number): void {
    const { timing } = this.#context;
    const read = (pins & PIN.rw) !== 0;
    const requiredHighNs = read ? timing.eHighRead : timing.eHigh;
    this.#require(enable, "eHigh", atNs, enable.roseAtNs, requiredHighNs);
    enable.fellAtNs = atNs;
    if (!read) {
      this.#require(enable, "dataSetup", atNs, this.#dataAtNs, timing.dataSetup);
      enable.wroteAtNs = atNs;
    }
    const pulledUp = this.narrow ? PIN.lowData : 0;
    const lines = pins & PIN.data | pulledUp;
    enable.chip.pulse(atNs, pins & PIN.rs ? 1 : 0, read, lines, this.narrow);
  }

  #controlChanges(enable: EnableLine, atNs: number, before: number): void {
    const { rsHold, rsSetup } = this.#context.timing;
    this.#require(enable, "rsHold", atNs, enable.fellAtNs, rsHold);
    const staysHigh = before & this.#pins & enable.pin;
    // An E that has been high from the start has begun no pulse.
    if (!staysHigh || enable.roseAtNs === -Infinity) return;
    const names = controlNames(before ^ this.#pins);
    enable.chip.record({
      kind: "controlWhileEnabled",
      atNs,
      detail: `${formatTime(atNs - enable.roseAtNs)} after it rose (${names})`,
      times: { measuredNs: 0, requiredNs: rsSetup },
    });
  }

  #dataChanges(enable: EnableLine, atNs: number): void {
    this.#require(enable, "dataHold", atNs, enable.wroteAtNs, this.#context.timing.dataHold);
  }

  #enableRises(enable: EnableLine, atNs: number): void {
    const { timing } = this.#context;
    enable.chip.beginPulse((this.#pins & CONTROL) === PIN.rs);
    this.#require(enable, "rsSetup", atNs, this.#controlAtNs, timing.rsSetup);
    this.#require(enable, "eCycle", atNs, enable.roseAtNs, timing.eCycle);
    this.#require(enable, "eLow", atNs, enable.fellAtNs, timing.eLow);
    enable.roseAtNs = atNs;
  }

  /** Reports an edge at `atNs` that follows the one at `sinceNs` too closely. */
  #require(
    { chip }: EnableLine,
    kind: FindingKind,
    atNs: number,
    sinceNs: number,
    requiredNs: number,
  ): void {
    const measuredNs = atNs - sinceNs;
    if (measuredNs + this.#context.resolutionNs >= requiredNs) return;
    chip.tooShort(kind, atNs, measuredNs, requiredNs);
  }
}
