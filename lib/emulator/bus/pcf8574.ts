import type { ExpanderChip, PortLoad } from "./expander_chip.ts";

/** A PCF8574. It has no registers: a 0 drives a pin low, and a 1 pulls it up weakly. */
export class Pcf8574 implements ExpanderChip {
  levels: number;
  readonly watchesInputs = false;
  readonly #load: PortLoad;

  /** It powers up with every pin high. `running` says that a driver has set it up since. */
  constructor(load: PortLoad, running: boolean) {
    this.#load = load;
    this.levels = running ? 0 : 0xff;
  }

  startWrite(): void {}

  write(byte: number): void {
    this.levels = byte;
  }

  read(drivenLow: number): number {
    return this.levels & ~drivenLow & ~this.#load.pulledDown;
  }

  sense(): void {}
}
