import type { InputSettings, Key } from "../menu_tables.ts";
import { KEYS } from "./codes.ts";

/** Clicks that come sooner than this after each other are fast. */
export const FAST_CLICK_MS = 40;
/** With acceleration, a held key comes four times as often after so many repeats. */
export const SLOW_REPEATS = 10;

/** As in C, a clock of 16 bits may run over. */
function msSince(then: number, now: number): number {
  return now - then & 0xffff;
}

/** Turns the two levels of a rotary encoder into clicks. Bounces cancel out. */
export class RotaryEncoder {
  readonly #settings: InputSettings;
  /** Where in the cycle of four it was, and where it rests. The first levels are taken as at rest. */
  #phase?: number;
  #rest = 0;
  #quarters = 0;
  #lastWay = 0;
  #lastMs = 0;

  constructor(settings: InputSettings) {
    this.#settings = settings;
  }

  steps(a: boolean, b: boolean, nowMs: number, mayAccelerate: boolean): number {
    const { detent, acceleration } = this.#settings;
    const phase = (b ? 2 : 0) | (a === b ? 0 : 1);
    if (this.#phase === undefined) this.#phase = this.#rest = phase;
    // Of two changes at once, one was missed. It went the way of those before.
    this.#quarters += [0, 1, 2 * Math.sign(this.#quarters), -1][phase - this.#phase & 3]!;
    this.#phase = phase;
    if ((phase - this.#rest & detent - 1) !== 0) return 0;
    const way = 2 * Math.abs(this.#quarters) >= detent ? Math.sign(this.#quarters) : 0;
    this.#quarters = 0;
    if (way === 0) return 0;
    const isFast = way === this.#lastWay && msSince(this.#lastMs, nowMs) < FAST_CLICK_MS;
    this.#lastWay = way;
    this.#lastMs = nowMs;
    return isFast && mayAccelerate ? way * acceleration : way;
  }
}

/** Turns the levels of bouncing buttons into keys. Up and down repeat while they are held. */
export class Buttons {
  readonly #settings: InputSettings;
  /** A bit for each key: as they were last read, and as they have been given out. */
  #read = 0;
  #given = 0;
  #sinceMs = 0;
  #repeats = 0;

  constructor(settings: InputSettings) {
    this.#settings = settings;
  }

  key(held: readonly Key[], nowMs: number): Key | null {
    const bits = held.reduce((all, key) => all | 1 << KEYS.indexOf(key), 0);
    if (bits !== this.#read) {
      this.#read = bits;
      this.#sinceMs = nowMs;
      this.#repeats = 0;
    }
    const waitedMs = msSince(this.#sinceMs, nowMs);
    if (bits !== this.#given) {
      return waitedMs < this.#settings.debounceMs ? null : this.#newKey(bits);
    }
    const repeating = KEYS.slice(0, 2).find((_, index) => bits === 1 << index);
    if (!repeating || this.#settings.repeatMs === 0 || waitedMs < this.#nextRepeatMs()) return null;
    this.#sinceMs = nowMs;
    this.#repeats++;
    return repeating;
  }

  /** Of several that went down together, one comes at each call. */
  #newKey(bits: number): Key | null {
    this.#given &= bits;
    const index = KEYS.findIndex((_, index) => (bits & ~this.#given) >> index & 1);
    if (index < 0) return null;
    this.#given |= 1 << index;
    return KEYS[index]!;
  }

  #nextRepeatMs(): number {
    const { holdMs, repeatMs, acceleration } = this.#settings;
    if (this.#repeats === 0) return holdMs;
    return acceleration > 1 && this.#repeats >= SLOW_REPEATS ? repeatMs >> 2 : repeatMs;
  }
}
