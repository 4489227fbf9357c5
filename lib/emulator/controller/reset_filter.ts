import type { Reporter } from "./usage_checker.ts";

/**
 * In 4-bit mode the first nibble of the reset sequence 3, 3, 3 may complete a stray byte. Mending
 * that is the sequence's job, so findings about a byte that ends in 3 wait for two more pulses, and
 * are dropped if those put the controller in 8-bit mode.
 */
export class ResetFilter {
  readonly #passOn: Reporter;
  #held: Parameters<Reporter>[] = [];
  /** The pulse that would end the reset sequence; 0 if nothing is being held. */
  #lastPulse = 0;

  constructor(passOn: Reporter) {
    this.#passOn = passOn;
  }

  report(pulse: number, finding: Parameters<Reporter>): void {
    if (this.#lastPulse > 0 && pulse <= this.#lastPulse) this.#held.push(finding);
    else this.#passOn(...finding);
  }

  /** This pulse completes a command that ends in 3. */
  mayStartAt(pulse: number): void {
    if (this.#held.length === 0) this.#lastPulse = pulse + 2;
  }

  /** The controller has run a byte of two nibbles. */
  afterByte(pulse: number, eightBit: boolean): void {
    if (this.#lastPulse === 0) return;
    if (eightBit && pulse <= this.#lastPulse) this.#held = [];
    if (pulse >= this.#lastPulse) this.release();
  }

  release(): void {
    this.#lastPulse = 0;
    for (const finding of this.#held.splice(0)) this.#passOn(...finding);
  }
}
