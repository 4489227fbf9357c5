import { type Backpack, canHaveAddress } from "../../hardware/backpacks.ts";
import { Expander } from "./expander.ts";
import type { I2cTarget } from "./i2c_target.ts";
import type { LcdModule } from "./lcd_module.ts";
import { LIGHT_CHIPS, LightDriver } from "./light_driver.ts";
import { SerialInterface } from "./serial_interface.ts";

/** An I2C bus with a display on it, and maybe other devices. */
export class I2cBus {
  readonly backpack: Backpack;
  readonly display: I2cTarget;
  /** The chips of a backlight, by their addresses. */
  readonly lights = new Map<number, I2cTarget>();
  #address?: number;
  #selected?: I2cTarget | undefined;
  /** Every byte on the wire, address bytes and other devices' included. */
  bytes = 0;

  /** With no `address`, the backpack takes the first one used that its chip can have. */
  constructor(lcd: LcdModule, backpack: Backpack, address?: number) {
    this.backpack = backpack;
    this.#address = address;
    this.display = backpack.chip === "i2c" ? new SerialInterface(lcd) : new Expander(backpack, lcd);
    if (backpack.chip === "i2c") this.#addLights(lcd);
  }

  /** Starts a transfer. Returns whether a device acknowledges. */
  select(address: number, write: boolean): boolean {
    this.bytes++;
    if (canHaveAddress(this.backpack.chip, address)) this.#address ??= address;
    this.#selected = address === this.#address ? this.display : this.lights.get(address);
    if (write) this.#selected?.start();
    return this.#selected !== undefined;
  }

  write(atNs: number, byte: number): void {
    this.bytes++;
    this.#selected?.write(atNs, byte);
  }

  read(atNs: number): number {
    this.bytes++;
    return this.#selected?.read(atNs) ?? 0xff;
  }

  /** A module has its own chip, which starts dark. Any other display may have any. */
  #addLights(lcd: LcdModule): void {
    const { module } = lcd.display;
    for (const [address, chip] of LIGHT_CHIPS) {
      const isThere = !module || module.backlight?.address === address;
      if (isThere) this.lights.set(address, new LightDriver(chip, lcd));
    }
    if (module?.backlight && !lcd.running) lcd.light([0, 0, 0]);
  }
}

/** The time of one byte with its acknowledge. */
export function i2cByteNs(khz: number): number {
  return 9e6 / khz;
}
