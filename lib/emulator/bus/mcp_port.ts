import type { PortLoad } from "./expander_chip.ts";

// The registers, by their names in the datasheet.
const IODIR = 0x00; // 1: the pin is an input
const IPOL = 0x01; // 1: the input reads inverted
const GPINTEN = 0x02; // 1: the input can interrupt
const DEFVAL = 0x03;
const INTCON = 0x04; // 1: it interrupts while it differs from DEFVAL; 0: when it changes
export const IOCON = 0x05;
const GPPU = 0x06; // 1: the input has a pull-up
const INTF = 0x07; // 1: the input caused the interrupt; read-only
const INTCAP = 0x08; // the port when it did; read-only
const GPIO = 0x09;
export const OLAT = 0x0a;

/** Eight pins of an MCP23008 or MCP23017. INT is not wired, so an interrupt shows only in INTF and INTCAP. */
export class McpPort {
  levels = 0;
  watchesInputs = false;
  readonly #load: PortLoad;
  readonly #registers = new Uint8Array(OLAT + 1);
  /** The inputs that a button holds low. */
  pressed = 0;
  /** The levels of the pins when they were last compared for a change. */
  #sensedLevels = 0;

  /** It powers up with every pin an input. `running` says that a driver has set it up since. */
  constructor(load: PortLoad, running: boolean) {
    this.#load = load;
    if (!running) this.#registers[IODIR] = 0xff;
    this.#updatePins();
  }

  /** The pins that it drives low. */
  get sinks(): number {
    return ~this.#get(OLAT) & ~this.#get(IODIR) & 0xff;
  }

  write(register: number, byte: number): void {
    if (register === INTF || register === INTCAP || register > OLAT) return;
    this.#registers[register === GPIO ? OLAT : register] = byte;
    this.#updatePins();
  }

  read(register: number, drivenLow: number): number {
    this.sense(drivenLow | this.pressed);
    const byte = register === GPIO ? this.#portValue(this.#sensedLevels) : this.#get(register);
    if (register === GPIO || register === INTCAP) this.#registers[INTF] = 0;
    return byte;
  }

  sense(drivenLow: number): void {
    const inputs = this.#get(IODIR);
    const levels = this.levels & ~(drivenLow & inputs);
    const comparing = this.#get(INTCON);
    const differing = (levels ^ this.#get(DEFVAL)) & comparing;
    const changed = (levels ^ this.#sensedLevels) & ~comparing;
    const interrupting = (differing | changed) & this.#get(GPINTEN) & inputs;
    this.#sensedLevels = levels;
    if (interrupting === 0 || this.#get(INTF) !== 0) return;
    this.#registers[INTF] = interrupting;
    this.#registers[INTCAP] = this.#portValue(levels);
  }

  /** An input that nothing pulls up is taken as low. */
  #updatePins(): void {
    const inputs = this.#get(IODIR);
    const pulledHigh = (this.#get(GPPU) | this.#load.pulledUp) & ~this.#load.pulledDown;
    this.levels = this.#get(OLAT) & ~inputs | pulledHigh & inputs;
    this.watchesInputs = inputs !== 0;
    if (inputs === 0) this.#sensedLevels = this.levels;
  }

  #portValue(levels: number): number {
    const inverted = this.#get(IPOL) & this.#get(IODIR);
    return levels ^ inverted;
  }

  /** An address that has no register reads as 0. */
  #get(register: number): number {
    return this.#registers[register] ?? 0;
  }
}
