import type { Controller } from "./controller.ts";

/**
 * Recognises a full initialisation: a reset sequence such as 3, 3, 3, which works from any state, and then
 * Display Control and Clear, with no finding from the first pulse to the last. It leaves nothing of
 * what came before but CGRAM.
 */
export class InitialisationDetector {
  readonly #controller: Controller;
  /** Whether anything has been found since E last rose. */
  #pulseIsSpoilt = false;
  /** When E fell for the first pulse of the attempt that is under way. */
  #startedAtNs = -Infinity;
  #resetPulses = 0;
  #seen = { displayControl: false, clear: false, entryMode: false };

  constructor(controller: Controller) {
    this.#controller = controller;
  }

  /** A finding spoils the attempt, unless it is a late report of something before it. */
  finding(atNs: number): void {
    if (atNs < this.#startedAtNs) return;
    this.#pulseIsSpoilt = true;
    this.#startAgain();
  }

  beginPulse(): void {
    this.#pulseIsSpoilt = false;
  }

  /** The controller has accepted a pulse. */
  pulse(atNs: number, isResetNibble: boolean): void {
    if (this.#resetPulses === this.#controller.dialect.reset.pulses) return;
    if (!isResetNibble || this.#pulseIsSpoilt) return this.#startAgain();
    if (this.#resetPulses === 0) this.#startedAtNs = atNs;
    this.#resetPulses++;
  }

  /** The controller has run a command. Returns whether that completes an initialisation. */
  command(byte: number): boolean {
    if (this.#resetPulses < this.#controller.dialect.reset.pulses) return false;
    const seen = this.#seen;
    seen.clear ||= byte === 0x01;
    seen.entryMode ||= (byte & 0xfc) === 0x04;
    seen.displayControl ||= (byte & 0xf8) === 0x08;
    // Clear sets the direction of entry, so only its shift can be left over.
    const entryModeIsSet = seen.entryMode || !this.#controller.entryShift;
    const complete = seen.clear && seen.displayControl && entryModeIsSet;
    if (complete) this.#startAgain();
    return complete;
  }

  #startAgain(): void {
    if (this.#resetPulses === 0) return;
    this.#startedAtNs = -Infinity;
    this.#resetPulses = 0;
    this.#seen = { displayControl: false, clear: false, entryMode: false };
  }
}
