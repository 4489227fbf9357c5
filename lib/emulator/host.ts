import type { Instruction } from "../runtime/instruction.ts";
import { PIN } from "./pin_bus.ts";
import type { Rig } from "./rig.ts";

/** The steps of a pulse of E, as the generated C times them on an infinitely fast processor. */
const STEP_NS = { setUp: 1000, high: 2000, hold: 1000 } as const;

/** Plays instructions onto a display's pins, with their waits. */
export class ParallelHost {
  nowNs: number;
  readonly #rig: Rig;

  constructor(rig: Rig, dataLines: 4 | 8, startNs: number) {
    this.#rig = rig;
    this.nowNs = startNs;
    rig.connect(dataLines);
  }

  send(instructions: Iterable<Instruction>): void {
    const { narrow } = this.#rig.bus;
    for (const { rs, byte, waitUs, controller = 0, nibble } of instructions) {
      const control = rs ? PIN.rs : 0;
      this.#pulse(control | (narrow ? byte & 0xf0 : byte), PIN.e << controller);
      if (narrow && !nibble) {
        this.nowNs += STEP_NS.hold;
        this.#pulse(control | byte << 4 & 0xf0, PIN.e << controller);
      }
      this.nowNs += waitUs * 1000;
    }
  }

  #pulse(pins: number, enable: number): void {
    const { bus } = this.#rig;
    bus.set(this.nowNs, pins);
    bus.set(this.nowNs += STEP_NS.setUp, pins | enable);
    bus.set(this.nowNs += STEP_NS.high, pins);
  }
}
