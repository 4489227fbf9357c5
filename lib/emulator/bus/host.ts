import type { Backpack } from "../../hardware/backpacks.ts";
import type { I2cWrite } from "../../runtime/i2c_write.ts";
import type { Instruction } from "../../runtime/instruction.ts";
import { I2cBus, i2cByteNs } from "./i2c_bus.ts";
import type { LcdModule } from "./lcd_module.ts";
import { enablePin, PIN } from "./pin_bus.ts";

/** The steps of a pulse of E, as the generated C times them on an infinitely fast processor. */
const STEP_NS = { setUp: 1000, high: 2000, hold: 1000 } as const;

/** Plays I2C writes onto a backpack, from power-on and with no time lost between them. */
export class BackpackHost {
  nowNs = 0;
  readonly bus: I2cBus;
  readonly #byteNs: number;

  constructor(lcd: LcdModule, backpack: Backpack, khz: number) {
    this.bus = new I2cBus(lcd, backpack, backpack.address);
    this.#byteNs = i2cByteNs(khz);
  }

  send(writes: Iterable<I2cWrite>): void {
    for (const { address, bytes, waitUs } of writes) {
      this.nowNs += this.#byteNs;
      this.bus.select(address, true);
      for (const byte of bytes) {
        this.nowNs += this.#byteNs;
        this.bus.write(this.nowNs, byte);
      }
      this.nowNs += waitUs * 1000;
    }
  }
}

/** Plays instructions onto a display's pins, with their waits. */
export class ParallelHost {
  nowNs: number;
  readonly #lcd: LcdModule;

  constructor(lcd: LcdModule, dataLines: 4 | 8, startNs: number) {
    this.#lcd = lcd;
    this.nowNs = startNs;
    lcd.connect(dataLines);
  }

  send(instructions: Iterable<Instruction>): void {
    const { narrow } = this.#lcd.bus;
    for (const { rs, byte, waitUs, controller = 0, nibble } of instructions) {
      const control = rs ? PIN.rs : 0;
      const enable = enablePin(controller);
      const firstLines = narrow ? byte & 0xf0 : byte;
      this.#pulse(control | firstLines, enable);
      if (narrow && !nibble) {
        this.nowNs += STEP_NS.hold;
        this.#pulse(control | (byte & 0x0f) << 4, enable);
      }
      this.nowNs += waitUs * 1000;
    }
  }

  #pulse(pins: number, enable: number): void {
    const { bus } = this.#lcd;
    bus.set(this.nowNs, pins);
    this.nowNs += STEP_NS.setUp;
    bus.set(this.nowNs, pins | enable);
    this.nowNs += STEP_NS.high;
    bus.set(this.nowNs, pins);
  }
}
