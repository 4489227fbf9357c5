import type { I2cWrite } from "./i2c_write.ts";
import type { Instruction } from "./instruction.ts";
import type { Link } from "./panel.ts";
import type { ColourMap, Tables } from "./tables.ts";

/** A light on a plain pin is on from this level. */
const HALF_LEVEL = 128;
/** How long a backlight chip takes to wake up. */
export const WAKE_US = 500;

/** Adds a backlight of three colours to a link. Its writes come last in a flush. */
export class ColourLink implements Link<I2cWrite> {
  backlight = true;
  rgb: readonly number[] = [255, 255, 255];
  readonly #map: ColourMap;
  readonly #inner: Link<I2cWrite>;
  /** The levels that it has been sent; undefined until it has been set up. */
  #sent?: string | undefined;

  constructor({ colours }: Tables, inner: Link<I2cWrite>) {
    this.#map = colours!;
    this.#inner = inner;
  }

  setUp(): I2cWrite[] {
    this.#sent = undefined;
    return this.#inner.setUp();
  }

  restart(mayLackPower: boolean): I2cWrite[] {
    this.#sent = undefined;
    return this.#inner.restart!(mayLackPower);
  }

  write(instructions: readonly Instruction[]): I2cWrite[] {
    return this.#inner.write(instructions);
  }

  finish(): I2cWrite[] {
    const { setUp, registers, pins } = this.#map;
    const levels = this.rgb.map((level) => this.backlight ? level : 0);
    if (levels.join() === this.#sent) return [];
    const waking = this.#sent === undefined
      ? setUp.map((pair) => this.#writeOf(pair, WAKE_US))
      : [];
    this.#sent = levels.join();
    if (pins) return this.#switchPins(pins, levels);
    const setting = registers.map((register, colour) => this.#writeOf([register, levels[colour]!]));
    return [...waking, ...setting];
  }

  #switchPins(pins: readonly number[], levels: readonly number[]): I2cWrite[] {
    const [red, green, blue] = levels.map((level) => level >= HALF_LEVEL);
    this.#inner.backlight = blue!;
    const dark = (red ? 0 : pins[0]!) | (green ? 0 : pins[1]!);
    return [...this.#inner.write([]), this.#writeOf([this.#map.registers[0]!, dark])];
  }

  #writeOf(bytes: readonly number[], waitUs = 0): I2cWrite {
    return { address: this.#map.address, bytes: Uint8Array.from(bytes), waitUs };
  }
}
