import { type Backpack, canHaveAddress } from "../../hardware/backpacks.ts";
import { Expander } from "./expander.ts";
import type { LcdModule } from "./lcd_module.ts";

/** An I2C bus with a backpack on it, and maybe other devices. */
export class I2cBus {
  readonly backpack: Backpack;
  readonly #expander: Expander;
  #address?: number;
  #selected = false;
  /** Every byte on the wire, address bytes and other devices' included. */
  bytes = 0;

  /** With no `address`, the backpack takes the first one used that its chip can have. */
  constructor(lcd: LcdModule, backpack: Backpack, address?: number) {
    this.backpack = backpack;
    this.#expander = new Expander(backpack, lcd);
    this.#address = address;
  }

  /** Starts a transfer. Returns whether the backpack acknowledges. */
  select(address: number, write: boolean): boolean {
    this.bytes++;
    if (canHaveAddress(this.backpack.chip, address)) this.#address ??= address;
    this.#selected = address === this.#address;
    if (this.#selected && write) this.#expander.start();
    return this.#selected;
  }

  write(atNs: number, byte: number): void {
    this.bytes++;
    if (this.#selected) this.#expander.write(atNs, byte);
  }

  read(atNs: number): number {
    this.bytes++;
    return this.#selected ? this.#expander.read(atNs) : 0xff;
  }
}

/** The time of one byte with its acknowledge. */
export function i2cByteNs(khz: number): number {
  return 9e6 / khz;
}
