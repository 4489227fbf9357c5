import type { I2cWrite } from "./i2c_write.ts";
import type { Instruction } from "./instruction.ts";
import type { SerialMap, Tables } from "./tables.ts";

// The bits of a control byte. Without the first, all bytes to the end of the transfer are of a kind.
const ONE_BYTE_FOLLOWS = 0x80;
const DATA_FOLLOWS = 0x40;

/** Turns instructions into transfers for a controller with I2C of its own. */
export class SerialPort {
  readonly #map: SerialMap;
  /** The least wait that the bus's own pace does not cover. */
  readonly #longUs: number;
  readonly #powerOnUs: number;
  #isStreaming = false;
  #batch: number[] = [];
  #out: I2cWrite[] = [];

  constructor({ serial, waitUs, start }: Tables) {
    this.#map = serial!;
    this.#longUs = waitUs.reset;
    this.#powerOnUs = start.powerOnUs;
  }

  /** A control byte alone does nothing, but shows whether the display is there. */
  setUp(): I2cWrite[] {
    return [{ address: this.#map.address, bytes: Uint8Array.of(0), waitUs: this.#powerOnUs }];
  }

  restart(mayLackPower: boolean): I2cWrite[] {
    return mayLackPower ? this.setUp() : [];
  }

  write(instructions: readonly Instruction[]): I2cWrite[] {
    const { pace, pauseUs } = this.#map;
    for (const { rs, byte, waitUs } of instructions) {
      this.#queue(rs === 1, byte);
      if (waitUs >= this.#longUs) this.#submit(waitUs);
      else if (pace === "single") this.#submit(pauseUs);
    }
    this.#submit(0);
    return this.#out.splice(0);
  }

  #queue(isData: boolean, byte: number): void {
    const { pace, maxBytes } = this.#map;
    const joinsStream = isData && this.#isStreaming && this.#batch.length < maxBytes;
    if (!joinsStream) {
      if (this.#isStreaming || this.#batch.length + 2 > maxBytes) this.#submit(0);
      this.#isStreaming = isData && pace === "stream";
      this.#batch.push((this.#isStreaming ? 0 : ONE_BYTE_FOLLOWS) | (isData ? DATA_FOLLOWS : 0));
    }
    this.#batch.push(byte);
  }

  #submit(waitUs: number): void {
    if (this.#batch.length === 0) return;
    const bytes = Uint8Array.from(this.#batch.splice(0));
    // The last control byte must say that it is the last.
    if (!this.#isStreaming) bytes[bytes.length - 2]! &= DATA_FOLLOWS;
    this.#isStreaming = false;
    this.#out.push({ address: this.#map.address, bytes, waitUs });
  }
}
