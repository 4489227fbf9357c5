import type { Backpack } from "../../hardware/backpacks.ts";
import type { I2cWrite } from "../../runtime/backpack.ts";
import type { Instruction } from "../../runtime/instruction.ts";
import { I2cBus, i2cByteNs } from "./i2c_bus.ts";
import type { LcdModule } from "./lcd_module.ts";
import { PIN } from "./pin_bus.ts";

/** The steps of a pulse of E, as the generated C times them on an infinitely fast processor. */
const STEP_NS = { setUp: 1000, high: 2000, hold: 1000 } as const;

/** Plays I2C writes onto a backpack, from power-on and with no time lost between them. */
export class BackpackHost {
  nowNs = 0;
  readonly #bus: I2cBus;
  readonly #byteNs: number;

  constructor(rig: LcdModule, backpack: Backpack, khz: number) {
    this.#bus = new I2cBus(rig, backpack, backpack.address);
    this.#byteNs = i2cByteNs(khz);
  }

  send(writes: Iterable<I2cWrite>): void {
    for (const { address, bytes, waitUs } of writes) {
      this.nowNs += this.#byteNs;
      this.#bus.select(address, true);
      for (const byte of bytes) this.#bus.write(this.nowNs += this.#byteNs, byte);
      this.nowNs += waitUs * 1000;
    }
  }
}

/** Plays instructions onto a display's pins, with their waits. */
export class ParallelHost {
  nowNs: number;
  readonly #rig: LcdModule;

  constructor(rig: LcdModule, dataLines: 4 | 8, startNs: number) {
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
