import type { FindingKind } from "./finding_kinds.ts";
import type { Timing } from "./timing.ts";

/** Its upper four bits. */
const FUNCTION_SET_8_BIT = 3;

/** The operation that a controller ran last, and how long it keeps the controller busy. */
export class BusyState {
  startedAtNs = -Infinity;
  /** How long the busy flag stays set. */
  busyNs = 0;
  /** Whether the host has read the status since it started. */
  polled = false;
  /** Whether one nibble started it, as happens on four lines until 4-bit mode is set. */
  startedByNibble = false;
  readonly #timing: Timing;
  #rs = 0;
  #byte = 0;
  #addressBefore = 0;

  constructor(timing: Timing) {
    this.#timing = timing;
  }

  start(atNs: number, rs: number, byte: number, addressCounter: number): void {
    this.startedAtNs = atNs;
    this.polled = false;
    this.startedByNibble = false;
    this.#rs = rs;
    this.#byte = byte;
    this.#addressBefore = addressCounter;
    this.busyNs = this.#executionNs();
  }

  get isData(): boolean {
    return this.#rs === 1;
  }

  /** A host that polls the busy flag must leave a margin; one that waits must cover the counter. */
  get requiredNs(): number {
    return this.busyNs + (this.polled ? this.#timing.afterBusyNs : this.#addressUpdateNs);
  }

  isBusy(atNs: number): boolean {
    return atNs - this.startedAtNs < this.busyNs;
  }

  /** The address that a status read gives: the old one, until the counter has moved. */
  visibleAddress(atNs: number, addressCounter: number): number {
    const moved = atNs - this.startedAtNs >= this.busyNs + this.#addressUpdateNs;
    return moved ? addressCounter : this.#addressBefore;
  }

  /** What is wrong with a transfer that came after less than the required time. */
  kindOfFinding(waitedNs: number, cameFunctionSet: boolean): FindingKind {
    if (waitedNs >= this.busyNs) return this.polled ? "marginalAfterPoll" : "marginalAfterData";
    if (this.#isClearOrHome) return "busyLong";
    if (this.startedByNibble) return "busyNibble";
    const isResetStep = !this.#rs && this.#byte >> 4 === FUNCTION_SET_8_BIT;
    return isResetStep && cameFunctionSet ? "busyReset" : "busy";
  }

  get #isClearOrHome(): boolean {
    return !this.#rs && this.#byte >= 1 && this.#byte <= 3;
  }

  get #addressUpdateNs(): number {
    return this.#rs ? this.#timing.addressUpdateNs : 0;
  }

  #executionNs(): number {
    if (this.#rs) return this.#timing.dataNs;
    if (this.#byte === 1) return this.#timing.clearNs;
    return this.#isClearOrHome ? this.#timing.homeNs : this.#timing.instructionNs;
  }
}
