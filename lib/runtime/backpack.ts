import type { I2cWrite } from "./i2c_write.ts";
import type { Instruction } from "./instruction.ts";
import type { PortMap, Tables } from "./tables.ts";

/** Turns instructions into the port bytes of a backpack, in batches. */
export class BackpackPort {
  backlight = true;
  readonly #map: PortMap;
  /** The least wait that the bus's own pace does not cover. */
  readonly #longUs: number;
  readonly #powerOnUs: number;
  /** The last port byte. E is low in it. */
  #pins = 0;
  #batch: number[] = [];
  #out: I2cWrite[] = [];

  constructor({ port, waitUs, start }: Tables) {
    this.#powerOnUs = start.powerOnUs;
    this.#map = port!;
    this.#longUs = waitUs.reset;
  }

  /** Makes the chip ready, and waits until the display is. */
  setUp(): I2cWrite[] {
    return this.#start((pins) => pins, this.#powerOnUs);
  }

  /** The same, but the backlight stays as it is. */
  restart(mayLackPower: boolean): I2cWrite[] {
    const withLight = (pins: number): number => pins & ~this.#map.backlight | this.#light;
    return this.#start(withLight, mayLackPower ? this.#powerOnUs : 0);
  }

  write(instructions: readonly Instruction[]): I2cWrite[] {
    const { backlight } = this.#map;
    if ((this.#pins & backlight) !== this.#light) this.#queue(this.#pins ^ backlight);
    for (const { rs, byte, waitUs, nibble } of instructions) {
      this.#settle(rs ? this.#map.rs : 0);
      this.#pulse(byte >> 4);
      if (!nibble) this.#pulse(byte);
      if (nibble || waitUs >= this.#longUs) this.#submit(waitUs);
    }
    this.#submit(0);
    return this.#out.splice(0);
  }

  #start(portByte: (pins: number) => number, waitUs: number): I2cWrite[] {
    const { address, setUp, portByteAt } = this.#map;
    let at = 0;
    this.#out = setUp.map((transfer) => {
      const bytes = Uint8Array.from(
        transfer,
        (byte) => at++ === portByteAt ? portByte(byte) : byte,
      );
      return { address, bytes, waitUs: 0 };
    });
    this.#queue(this.#light);
    this.#submit(waitUs);
    return this.#out.splice(0);
  }

  get #light(): number {
    return this.backlight === this.#map.backlightActiveLow ? 0 : this.#map.backlight;
  }

  /** Sets RS ahead of E, and lets the write before finish. */
  #settle(rs: number): void {
    const pins = this.#pins & ~this.#map.rs | rs;
    let idle = this.#map.idleBytes;
    const isHalfFull = this.#batch.length + 1 >= Math.floor(this.#map.maxBytes / 2);
    // The address of a new transfer takes the place of an idle byte.
    if (idle > 0 && pins === this.#pins && isHalfFull) this.#submit(0);
    if (idle > 0 && this.#batch.length === 0) idle--;
    for (; idle > 0 || pins !== this.#pins; idle--) this.#queue(pins);
  }

  #pulse(nibble: number): void {
    const { rs, e, data, backlight } = this.#map;
    const kept = this.#pins & (rs | backlight);
    const pins = data.reduce((all, mask, bit) => nibble >> bit & 1 ? all | mask : all, kept);
    this.#queue(pins | e);
    this.#queue(pins);
  }

  #queue(pins: number): void {
    if (this.#batch.length === this.#map.maxBytes) this.#submit(0);
    if (this.#batch.length === 0) this.#batch.push(...this.#map.lead);
    this.#batch.push(this.#pins = pins);
  }

  #submit(waitUs: number): void {
    if (this.#batch.length === 0) return;
    const bytes = Uint8Array.from(this.#batch.splice(0));
    this.#out.push({ address: this.#map.address, bytes, waitUs });
  }
}
