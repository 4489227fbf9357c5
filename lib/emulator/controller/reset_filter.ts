import type { Reporter } from "./usage_checker.ts";

/**
 * In 4-bit mode the first nibble of a reset sequence such as 3, 3, 3 may complete a stray byte.
 * Mending that is the sequence's job, so findings about a byte that ends in that nibble wait for the
 * rest of the sequence, and are dropped if it comes.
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

  /** This pulse completes a command that ends in the nibble of a sequence so long. */
  mayStartAt(pulse: number, length: number): void {
    if (this.#held.length === 0) this.#lastPulse = pulse + length - 1;
  }

  /** The controller has run a byte of two nibbles. */
  afterByte(pulse: number, hasReset: boolean): void {
    if (this.#lastPulse === 0) return;
    if (hasReset && pulse <= this.#lastPulse) this.#held = [];
    if (pulse >= this.#lastPulse) this.release();
  }

  release(): void {
    this.#lastPulse = 0;
    for (const finding of this.#held.splice(0)) this.#passOn(...finding);
  }
}
