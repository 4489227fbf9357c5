import type { I2cBus } from "../bus/i2c_bus.ts";

/** Turns the levels of SDA and SCL into transfers. */
export class I2cDecoder {
  readonly #bus: I2cBus;
  #sda = true;
  #scl = false;
  #phase: "idle" | "address" | "write" | "read" = "idle";
  #bits = 0;
  #count = 0;

  constructor(bus: I2cBus) {
    this.#bus = bus;
  }

  sample(atNs: number, sda: boolean, scl: boolean): void {
    if (scl && this.#scl && sda !== this.#sda) {
      this.#phase = sda ? "idle" : "address";
      this.#count = 0;
    } else if (scl && !this.#scl && this.#phase !== "idle") {
      if (this.#count++ < 8) this.#bits = (this.#bits << 1 | Number(sda)) & 0xff;
      else this.#acknowledge(atNs, !sda);
    }
    this.#sda = sda;
    this.#scl = scl;
  }

  #acknowledge(atNs: number, acknowledged: boolean): void {
    this.#count = 0;
    if (!acknowledged) this.#phase = "idle";
    else if (this.#phase === "write") this.#bus.write(atNs, this.#bits);
    else if (this.#phase === "read") this.#bus.read(atNs);
    else {
      this.#phase = this.#bits & 1 ? "read" : "write";
      this.#bus.select(this.#bits >> 1, this.#phase === "write");
    }
  }
}
