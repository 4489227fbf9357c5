import { RESET_NS } from "../../hardware/controllers.ts";
import type { Controller } from "./controller.ts";
import type { Findings } from "./findings.ts";
import type { Glass } from "./glass.ts";
import type { Timing } from "./timing.ts";
import { type Reporter, UsageChecker } from "./usage_checker.ts";

/** A byte that crossed the bus, as the controller framed it. */
export interface Transfer {
  /** When E fell, in nanoseconds. */
  readonly atNs: number;
  /** On a 40x4 only: 0 for the upper half, 1 for the lower. */
  readonly controller?: number;
  /** 0 for a command or the status, 1 for data. */
  readonly rs: number;
  /** Whether the host read it. */
  readonly read: boolean;
  /** What was written or read. */
  readonly byte: number;
  /** Where data went or came from; undefined for a command or the status. */
  readonly address?: { readonly target: "ddram" | "cgram"; readonly value: number };
  /** The controller was busy and ignored it. In 4-bit mode, `byte` is then a nibble. */
  readonly lost: boolean;
}

/** What the parts of one emulated display share. */
export interface Surroundings {
  readonly glass: Glass;
  readonly timing: Timing;
  readonly findings: Findings;
  /** The gap between a capture's samples. An interval may have been that much longer. */
  resolutionNs: number;
  readonly onTransfer?: (transfer: Transfer) => void;
}

const RESET_NIBBLE = 3;

/** A controller in time: its busy flag, and the pairing of nibbles in 4-bit mode. */
export class Chip {
  readonly controller: Controller;
  readonly watcher: UsageChecker;
  poweredAtNs = 0;
  /** How many times E has fallen. */
  pulses = 0;
  /** Names this chip in a transfer, if there are two. */
  readonly #which: { controller?: number };
  readonly #around: Surroundings;
  /** The operation that ran last. */
  #startedAtNs = -Infinity;
  #takesNs = 0;
  #wasData = false;
  #polled = false;
  #addressBefore = 0;
  /** The first half of a byte, or -1. */
  #high = -1;
  #highControl = 0;
  #highAtNs = 0;
  /** Findings that are void if the next pulses prove to be the reset sequence 3, 3, 3. */
  #doubtful: Parameters<Reporter>[] = [];
  #doubtfulUntil = 0;

  constructor(index: number, around: Surroundings) {
    this.#which = around.glass.controllers.length > 1 ? { controller: index } : {};
    this.#around = around;
    this.controller = around.glass.controllers[index]!;
    this.watcher = new UsageChecker(this.controller, around.glass, this.#report);
  }

  /** When the next transfer may come at the earliest. */
  get readyAtNs(): number {
    return Math.max(
      this.poweredAtNs + this.#around.timing.powerOnNs,
      this.#startedAtNs + this.#neededNs,
    );
  }

  /** What the chip drives onto D7-D0 during a read. */
  output(atNs: number, rs: number): number {
    const byte = this.#readable(atNs, rs);
    return this.controller.eightBit || this.#high < 0 ? byte : byte << 4 & 0xff;
  }

  /** E has fallen with `lines` on D7-D0. `narrow` says that D3-D0 are not wired. */
  pulse(atNs: number, rs: number, read: boolean, lines: number, narrow: boolean): void {
    this.pulses++;
    if (this.controller.eightBit) {
      if (narrow && rs && !read) this.#report("narrowBus", atNs);
      return this.transfer(atNs, rs, read, lines);
    }
    const nibble = (read ? this.output(atNs, rs) : lines) >> 4;
    if (this.#refuses(atNs, rs, read, nibble)) return;
    const control = rs | Number(read) << 1;
    if (this.#high < 0) {
      this.#high = nibble;
      this.#highControl = control;
      this.#highAtNs = atNs;
      return;
    }
    const byte = this.#high << 4 | nibble;
    this.#high = -1;
    if (control === 0 && nibble === RESET_NIBBLE && this.#doubtful.length === 0) {
      this.#doubtfulUntil = this.pulses + 2;
    }
    // No datasheet says which half's RS counts. Here the second does, as it starts the operation.
    if (control !== this.#highControl) this.#report("outOfStep", atNs);
    this.#perform(atNs, rs, read, byte);
    if (this.controller.eightBit && this.pulses <= this.#doubtfulUntil) this.#doubtful = [];
    if (this.pulses >= this.#doubtfulUntil) this.#confirmDoubts();
  }

  /** A whole byte, whatever the width of the bus. */
  transfer(atNs: number, rs: number, read: boolean, byte: number): void {
    if (this.#refuses(atNs, rs, read, byte)) return;
    this.#perform(atNs, rs, read, read ? this.#readable(atNs, rs) : byte);
  }

  finish(cutShort: boolean): void {
    this.#confirmDoubts();
    if (this.#high >= 0 && !cutShort) this.#report("halfByte", this.#highAtNs);
    this.watcher.finish(cutShort);
  }

  readonly #report: Reporter = (...finding) => {
    if (this.pulses <= this.#doubtfulUntil && this.#doubtfulUntil > 0) this.#doubtful.push(finding);
    else this.#around.findings.add(...finding);
  };

  #confirmDoubts(): void {
    this.#doubtfulUntil = 0;
    while (this.#doubtful.length > 0) this.#around.findings.add(...this.#doubtful.shift()!);
  }

  /** A host that polls the busy flag must leave a margin; one that waits must cover the counter. */
  get #neededNs(): number {
    const { afterBusyNs, addressUpdateNs } = this.#around.timing;
    return this.#takesNs + (this.#polled ? afterBusyNs : this.#wasData ? addressUpdateNs : 0);
  }

  #readable(atNs: number, rs: number): number {
    if (rs) return this.controller.readBuffer;
    const elapsed = atNs - this.#startedAtNs;
    const busy = elapsed < this.#takesNs || atNs - this.poweredAtNs < RESET_NS;
    const moving =
      elapsed < this.#takesNs + (this.#wasData ? this.#around.timing.addressUpdateNs : 0);
    return (busy ? 0x80 : 0) | (moving ? this.#addressBefore : this.controller.addressCounter);
  }

  /** While busy, only the status can be read. */
  #refuses(atNs: number, rs: number, read: boolean, byte: number): boolean {
    if (read && !rs) {
      this.#polled = true;
      return false;
    }
    const { findings, timing, resolutionNs, onTransfer } = this.#around;
    const powered = atNs - this.poweredAtNs;
    const elapsed = atNs - this.#startedAtNs;
    if (powered < timing.powerOnNs && !read) {
      findings.tooShort("powerOn", atNs, powered, timing.powerOnNs);
    }
    if (elapsed + resolutionNs < this.#neededNs) {
      findings.tooShort(
        this.#takesNs === timing.longNs ? "busyLong" : "busy",
        atNs,
        elapsed,
        this.#neededNs,
      );
    }
    const lost = powered < RESET_NS || elapsed + resolutionNs < this.#takesNs;
    if (lost) onTransfer?.({ atNs, ...this.#which, rs, read, byte, lost });
    return lost;
  }

  #perform(atNs: number, rs: number, read: boolean, byte: number): void {
    const { controller } = this;
    const { timing, onTransfer } = this.#around;
    onTransfer?.({
      atNs,
      ...this.#which,
      rs,
      read,
      byte,
      address: rs
        ? { target: controller.inCgram ? "cgram" : "ddram", value: controller.addressCounter }
        : undefined,
      lost: false,
    });
    if (read && !rs) return;
    this.#addressBefore = controller.addressCounter;
    this.#startedAtNs = atNs;
    this.#takesNs = rs
      ? timing.dataNs
      : byte >= 1 && byte <= 3
      ? timing.longNs
      : timing.instructionNs;
    this.#wasData = rs === 1;
    this.#polled = false;
    if (read) {
      this.watcher.read(atNs);
      controller.readData();
    } else {
      this.watcher.write(atNs, rs, byte);
      controller.write(rs, byte);
    }
  }
}
