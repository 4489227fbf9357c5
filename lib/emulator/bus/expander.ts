import type { Backpack } from "../../hardware/backpacks.ts";
import type { LcdModule } from "./lcd_module.ts";
import { PIN } from "./pin_bus.ts";

/** The MCP23008's registers. */
const MCP = { direction: 0x00, config: 0x05, port: 0x09, latch: 0x0a, count: 11 } as const;
/** The bit of IOCON that stops the register pointer from advancing. */
const SEQUENTIAL_OFF = 0x20;

/** The port expander of an I2C backpack, between an I2C bus and a display's pins. */
export class Expander {
  readonly #backpack: Backpack;
  readonly #lcd: LcdModule;
  readonly #registers = new Uint8Array(MCP.count);
  #pointer = 0;
  #awaitsPointer = false;
  #port: number;

  constructor(backpack: Backpack, lcd: LcdModule) {
    this.#backpack = backpack;
    this.#lcd = lcd;
    // A PCF8574 powers up with every pin high; an MCP23008 drives none, and they are taken as low.
    this.#port = backpack.chip === "pcf8574" && !lcd.running ? 0xff : 0;
    this.#registers[MCP.direction] = lcd.running ? 0 : 0xff;
    lcd.connect(4);
    lcd.bus.start(this.#pins());
  }

  /** The host has addressed it for writing. */
  start(): void {
    this.#awaitsPointer = this.#backpack.chip === "mcp23008";
  }

  /** A byte, at the end of its acknowledge, which is when the port changes. */
  write(atNs: number, byte: number): void {
    if (this.#backpack.chip === "pcf8574") this.#port = byte;
    else if (this.#awaitsPointer) {
      this.#pointer = byte % MCP.count;
      this.#awaitsPointer = false;
      return;
    } else {
      this.#registers[this.#pointer === MCP.port ? MCP.latch : this.#pointer] = byte;
      this.#advance();
      this.#port = this.#registers[MCP.latch]! & ~this.#registers[MCP.direction]!;
    }
    this.#lcd.bus.set(atNs, this.#pins());
  }

  read(atNs: number): number {
    const { chip, data, backlight, backlightActiveLow } = this.#backpack;
    const driven = this.#lcd.bus.output(atNs) ?? 0xff;
    const pulledLow = data.reduce((low, mask, bit) => driven >> 4 + bit & 1 ? low : low | mask, 0);
    // The base of the usual backlight transistor pulls its pin down, and drivers probe for that.
    if (chip === "pcf8574") return this.#port & ~pulledLow & ~(backlightActiveLow ? 0 : backlight);
    const inputs = this.#registers[MCP.direction]! & ~pulledLow &
      data.reduce((all, mask) => all | mask);
    const byte = this.#pointer === MCP.port ? this.#port | inputs : this.#registers[this.#pointer]!;
    this.#advance();
    return byte;
  }

  #advance(): void {
    if (!(this.#registers[MCP.config]! & SEQUENTIAL_OFF)) {
      this.#pointer = (this.#pointer + 1) % MCP.count;
    }
  }

  #pins(): number {
    const { rs, rw, e, data, backlight, backlightActiveLow } = this.#backpack;
    const port = this.#port;
    this.#lcd.backlight = Boolean(port & backlight) !== backlightActiveLow;
    let pins = (port & rs ? PIN.rs : 0) | (port & rw ? PIN.rw : 0) | (port & e ? PIN.e : 0);
    for (let bit = 0; bit < 4; bit++) if (port & data[bit]!) pins |= 0x10 << bit;
    return pins;
  }
}
