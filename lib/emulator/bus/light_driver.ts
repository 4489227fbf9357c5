import type { I2cTarget } from "./i2c_target.ts";
import type { LcdModule } from "./lcd_module.ts";

/** A chip that dims red, green and blue. */
interface LightChip {
  readonly atPowerOn: Readonly<Record<number, number>>;
  /** Its register has two bits for each light. */
  readonly modeRegister: number;
  /** What each of those modes does. */
  readonly modes: readonly ("off" | "full" | "level")[];
  /** For red, green and blue. */
  readonly lights: readonly { readonly register: number; readonly modeShift: number }[];
  /** A bit of register 0 that stops the dimming. */
  readonly sleepBit: number;
  /** A bit of the register's number that makes the pointer advance; 0 if it always does. */
  readonly advanceBit: number;
}

const PCA9633: LightChip = {
  atPowerOn: { 0x00: 0x11 },
  modeRegister: 0x08,
  modes: ["off", "full", "level", "level"],
  lights: [{ register: 4, modeShift: 4 }, { register: 3, modeShift: 2 }, {
    register: 2,
    modeShift: 0,
  }],
  sleepBit: 0x10,
  advanceBit: 0x80,
};

const SGM31323: LightChip = {
  atPowerOn: {},
  modeRegister: 0x04,
  modes: ["off", "level", "level", "level"],
  lights: [{ register: 6, modeShift: 0 }, { register: 7, modeShift: 2 }, {
    register: 8,
    modeShift: 4,
  }],
  sleepBit: 0,
  advanceBit: 0,
};

/** By the addresses at which modules have them. */
export const LIGHT_CHIPS: ReadonlyMap<number, LightChip> = new Map([
  [0x62, PCA9633],
  [0x60, PCA9633],
  [0x30, SGM31323],
]);

/** The chip of an RGB backlight. Blinking, and dimming all lights at once, are not emulated. */
export class LightDriver implements I2cTarget {
  readonly #chip: LightChip;
  readonly #lcd: LcdModule;
  readonly #registers = new Uint8Array(16);
  #pointer = 0;
  #awaitsPointer = false;

  constructor(chip: LightChip, lcd: LcdModule) {
    this.#chip = chip;
    this.#lcd = lcd;
    Object.assign(this.#registers, chip.atPowerOn);
  }

  start(): void {
    this.#awaitsPointer = true;
  }

  write(_: number, byte: number): void {
    if (this.#awaitsPointer) this.#pointer = byte;
    else this.#registers[this.#nextRegister()] = byte;
    this.#awaitsPointer = false;
    this.#lcd.light(this.#chip.lights.map((light) => this.#levelOf(light)));
  }

  read(): number {
    return this.#registers[this.#nextRegister()]!;
  }

  #nextRegister(): number {
    const { advanceBit } = this.#chip;
    const register = this.#pointer & 0x0f;
    if ((this.#pointer & advanceBit) === advanceBit) this.#pointer++;
    return register;
  }

  #levelOf({ register, modeShift }: LightChip["lights"][number]): number {
    const { modes, modeRegister, sleepBit } = this.#chip;
    const mode = modes[this.#registers[modeRegister]! >> modeShift & 3];
    if (mode === "off" || this.#registers[0]! & sleepBit) return 0;
    return mode === "full" ? 0xff : this.#registers[register]!;
  }
}
