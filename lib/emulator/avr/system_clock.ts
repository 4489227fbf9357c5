import { AVRClock, clockConfig, type CPU } from "avr8js";

const { CLKPR } = clockConfig;
/** The bit of CLKPR that allows a change, and the bits that choose the divider. */
const CLKPCE = 0x80;
const CLKPS = 0x0f;
const CHANGE_WINDOW_CYCLES = 4;

/** Settings above 8 are reserved. avr8js gives them the dividers 2 to 128, and so do we. */
function dividerOf(setting: number): number {
  return 1 << (setting > 8 ? setting - 8 : setting);
}

/**
 * The oscillator behind its prescaler, and so the time. It replaces the workings of avr8js's clock,
 * which cannot start divided and takes writes to CLKPR that the chip ignores.
 */
export class SystemClock extends AVRClock {
  readonly #cpu: CPU;
  readonly #oscillatorHz: number;
  readonly #resetSetting: number;
  #hz: number;
  /** When the frequency last changed. */
  #changed = { cycle: 0, atNs: 0 };
  /** The last cycle in which CLKPS may be written. */
  #openUntilCycle = -1;

  constructor(cpu: CPU, oscillatorHz: number, resetSetting: number) {
    super(cpu, oscillatorHz);
    this.#cpu = cpu;
    this.#oscillatorHz = oscillatorHz;
    this.#resetSetting = resetSetting;
    this.#hz = oscillatorHz;
    cpu.readHooks[CLKPR] = () => cpu.data[CLKPR]! | (this.#isOpen ? CLKPCE : 0);
    cpu.writeHooks[CLKPR] = (value) => {
      this.#write(value);
      return true;
    };
    this.reset();
  }

  override get frequency(): number {
    return this.#hz;
  }

  get nowNs(): number {
    const { cycle, atNs } = this.#changed;
    return atNs + (this.#cpu.cycles - cycle) * 1e9 / this.#hz;
  }

  reset(): void {
    this.#select(this.#resetSetting);
  }

  get #isOpen(): boolean {
    return this.#cpu.cycles <= this.#openUntilCycle;
  }

  /** CLKPCE alone opens the window, and a value without it is then taken. Nothing else counts. */
  #write(value: number): void {
    if (this.#isOpen) {
      if (!(value & CLKPCE)) this.#select(value & CLKPS);
    } else if (value === CLKPCE) {
      this.#openUntilCycle = this.#cpu.cycles + CHANGE_WINDOW_CYCLES;
    }
  }

  #select(setting: number): void {
    const cpu = this.#cpu;
    const hz = this.#oscillatorHz / dividerOf(setting);
    cpu.data[CLKPR] = setting;
    this.#openUntilCycle = -1;
    if (hz === this.#hz) return;
    this.#changed = { cycle: cpu.cycles, atNs: this.nowNs };
    this.#hz = hz;
    // avr8js counts the watchdog's time in cycles, which would now run out too soon or too late.
    cpu.onWatchdogReset();
  }
}
