import { RESET_NS } from "../../hardware/controllers.ts";
import { BusyState } from "./busy_state.ts";
import type { Controller } from "./controller.ts";
import { type Dialect, settingsIn } from "./dialects.ts";
import { FINDING_KINDS, type FindingKind } from "./finding_kinds.ts";
import type { Findings, Occasion } from "./findings.ts";
import type { Glass } from "./glass.ts";
import { InitialisationDetector } from "./initialisation.ts";
import { ResetFilter } from "./reset_filter.ts";
import { SettingChecker } from "./setting_checker.ts";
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
  /** Of a command that an HD44780 does not have. */
  readonly meaning?: string;
}

/** What the parts of one emulated display share. */
export interface ModuleContext {
  readonly glass: Glass;
  readonly timing: Timing;
  readonly findings: Findings;
  /** The gap between a capture's samples. An interval may have been that much longer. */
  resolutionNs: number;
  /** The supply, if it is known. */
  readonly volts?: number;
  readonly onTransfer?: (transfer: Transfer) => void;
}

const BUSY_FLAG = 0x80;
const NO_NIBBLE = -1;

/** A controller in time: its busy flag, and the pairing of nibbles in 4-bit mode. */
export class Chip {
  readonly controller: Controller;
  readonly usageChecker: UsageChecker;
  poweredAtNs = 0;
  /** How many times E has fallen. */
  pulses = 0;
  readonly #index: number;
  /** Names this chip in a transfer, if there are two. */
  readonly #label: { controller?: number };
  readonly #context: ModuleContext;
  readonly #busy: BusyState;
  readonly #resetFilter: ResetFilter;
  readonly #initialisation: InitialisationDetector;
  readonly #settingChecker: SettingChecker;
  /** How many nibbles of the reset sequence have come in a row, in 4-bit mode. */
  #resetNibbles = 0;
  /** Whether the latest pulse of E writes data. */
  #writesData = false;
  /** The first half of a byte in 4-bit mode. */
  readonly #firstHalf = { nibble: NO_NIBBLE, rs: 0, read: false, atNs: 0 };

  constructor(index: number, context: ModuleContext) {
    const { glass, timing } = context;
    this.#index = index;
    this.#label = glass.controllers.length > 1 ? { controller: index } : {};
    this.#context = context;
    this.#busy = new BusyState(timing);
    this.#resetFilter = new ResetFilter((kind, atNs, detail) =>
      this.record({ kind, atNs, detail })
    );
    this.controller = glass.controllers[index]!;
    this.#initialisation = new InitialisationDetector(this.controller);
    this.usageChecker = new UsageChecker(this.controller, glass, this.#report);
    this.#settingChecker = new SettingChecker(this.controller, context, this.#report);
  }

  /** When the next transfer may come at the earliest. */
  get readyAtNs(): number {
    return Math.max(
      this.poweredAtNs + this.#context.timing.powerOnNs,
      this.#busy.startedAtNs + this.#busy.requiredNs,
    );
  }

  /** What the chip drives onto D7-D0 during a read. */
  output(atNs: number, rs: number): number {
    const byte = this.#byteToRead(atNs, rs);
    const secondHalf = !this.controller.eightBit && this.#firstHalf.nibble !== NO_NIBBLE;
    return secondHalf ? byte << 4 & 0xff : byte;
  }

  /** E has risen. What is found from now until it next does is about this pulse. */
  beginPulse(writesData: boolean): void {
    this.#initialisation.beginPulse();
    this.#writesData = writesData;
  }

  /** E has fallen with `lines` on D7-D0. `narrow` says that D3-D0 are not wired. */
  pulse(atNs: number, rs: number, read: boolean, lines: number, narrow: boolean): void {
    this.pulses++;
    if (this.controller.eightBit) {
      if (narrow && rs && !read) this.#report("narrowBus", atNs);
      this.#takeByte(atNs, rs, read, lines, narrow);
      return;
    }
    const nibble = (read ? this.output(atNs, rs) : lines) >> 4;
    if (!this.#accepts(atNs, rs, read, nibble, nibble)) return;
    const isResetNibble = !rs && !read && nibble === this.#reset.nibble;
    this.#resetNibbles = isResetNibble ? this.#resetNibbles + 1 : 0;
    if (this.#firstHalf.nibble === NO_NIBBLE) this.#takeFirstHalf(atNs, rs, read, nibble);
    else this.#takeSecondHalf(atNs, rs, read, nibble);
    if (this.#isStartedByReset) this.#takeFirstHalf(atNs, rs, read, nibble);
  }

  /** A whole byte, whatever the width of the bus. */
  transfer(atNs: number, rs: number, read: boolean, byte: number): void {
    this.beginPulse(rs === 1 && !read);
    this.#takeByte(atNs, rs, read, byte, false);
  }

  record(occasion: Occasion): void {
    const amongGlyphRows = this.controller.inCgram && (this.#writesData || this.#busy.isData);
    const lasting = amongGlyphRows || FINDING_KINDS[occasion.kind].isLasting === true;
    this.#context.findings.add(this.#index, occasion, lasting);
    this.#initialisation.finding(occasion.atNs);
  }

  tooShort(kind: FindingKind, atNs: number, measuredNs: number, requiredNs: number): void {
    this.record({ kind, atNs, times: { measuredNs, requiredNs } });
  }

  /** `cutShort` says that the host was stopped while it was still sending. */
  finish(cutShort: boolean): void {
    this.#resetFilter.release();
    if (cutShort) return;
    if (this.#firstHalf.nibble !== NO_NIBBLE) this.#report("halfByte", this.#firstHalf.atNs);
    this.usageChecker.finish();
    this.#settingChecker.finish();
  }

  get #reset(): Dialect["reset"] {
    return this.controller.dialect.reset;
  }

  get #isStartedByReset(): boolean {
    const { dialect, eightBit } = this.controller;
    return !eightBit && dialect.resetStartsByte === true &&
      this.#resetNibbles >= this.#reset.pulses;
  }

  readonly #report: Reporter = (...finding) => this.#resetFilter.report(this.pulses, finding);

  #takeByte(atNs: number, rs: number, read: boolean, byte: number, narrow: boolean): void {
    if (!this.#accepts(atNs, rs, read, byte, byte >> 4)) return;
    this.#perform(atNs, rs, read, read ? this.#byteToRead(atNs, rs) : byte);
    if (narrow && !read) this.#busy.startedByNibble = true;
  }

  #takeFirstHalf(atNs: number, rs: number, read: boolean, nibble: number): void {
    const first = this.#firstHalf;
    first.nibble = nibble;
    first.rs = rs;
    first.read = read;
    first.atNs = atNs;
  }

  #takeSecondHalf(atNs: number, rs: number, read: boolean, nibble: number): void {
    const first = this.#firstHalf;
    const byte = first.nibble << 4 | nibble;
    first.nibble = NO_NIBBLE;
    if (this.#resetNibbles > 0) this.#resetFilter.mayStartAt(this.pulses, this.#reset.pulses);
    // No datasheet says which half's RS counts. Here the second does, as it starts the operation.
    if (rs !== first.rs || read !== first.read) this.#report("outOfStep", atNs);
    this.#perform(atNs, rs, read, byte);
    this.#resetFilter.afterByte(this.pulses, this.controller.eightBit || this.#isStartedByReset);
  }

  #byteToRead(atNs: number, rs: number): number {
    if (rs) return this.controller.readBuffer;
    const busy = this.#busy.isBusy(atNs) || this.#inPowerOnReset(atNs);
    const address = this.#busy.visibleAddress(atNs, this.controller.addressCounter);
    return busy ? BUSY_FLAG | address : address;
  }

  #inPowerOnReset(atNs: number): boolean {
    return atNs - this.poweredAtNs < RESET_NS;
  }

  /** While busy, only the status can be read. `nibble` is what is on D7-D4. */
  #accepts(atNs: number, rs: number, read: boolean, byte: number, nibble: number): boolean {
    if (read && !rs) {
      this.#busy.polled = true;
      return true;
    }
    if (!read) this.#checkPowerOnWait(atNs);
    this.#checkBusyWait(atNs, rs, nibble);
    const { resolutionNs, onTransfer } = this.#context;
    const lost = this.#inPowerOnReset(atNs) || this.#busy.isBusy(atNs + resolutionNs);
    if (lost) onTransfer?.({ atNs, ...this.#label, rs, read, byte, lost });
    else this.#initialisation.pulse(atNs, !rs && nibble === this.#reset.nibble);
    return !lost;
  }

  #checkPowerOnWait(atNs: number): void {
    const { powerOnNs } = this.#context.timing;
    const waitedNs = atNs - this.poweredAtNs;
    if (waitedNs < powerOnNs) this.tooShort("powerOn", atNs, waitedNs, powerOnNs);
  }

  #checkBusyWait(atNs: number, rs: number, nibble: number): void {
    const busy = this.#busy;
    const waitedNs = atNs - busy.startedAtNs;
    const mostWaitedNs = waitedNs + this.#context.resolutionNs;
    if (mostWaitedNs >= busy.requiredNs) return;
    const isFunctionSet = !rs && nibble >> 1 === 1;
    const kind = busy.kindOfFinding(mostWaitedNs, isFunctionSet);
    const isStream = kind === "busy" && this.controller.isSerial;
    this.tooShort(isStream ? "busyStream" : kind, atNs, waitedNs, busy.requiredNs);
  }

  #perform(atNs: number, rs: number, read: boolean, byte: number): void {
    const { controller } = this;
    this.#context.onTransfer?.(this.#transferOf(atNs, rs, read, byte));
    if (read && !rs) return;
    this.#busy.start(atNs, rs, byte, controller.addressCounter);
    if (read) {
      this.usageChecker.read(atNs);
      controller.readData();
    } else {
      this.usageChecker.write(atNs, rs, byte);
      controller.write(rs, byte);
      if (!rs) this.#settingChecker.command(atNs, byte);
    }
    if (!rs && this.#initialisation.command(byte)) this.#context.findings.wipe(this.#index);
  }

  #transferOf(atNs: number, rs: number, read: boolean, byte: number): Transfer {
    const address = rs ? this.#dataAddress() : undefined;
    const transfer = { atNs, rs, read, byte, address, lost: false };
    const meaning = rs || read ? undefined : this.#meaningOf(byte);
    return Object.assign(transfer, this.#label, meaning);
  }

  #meaningOf(byte: number): { meaning: string } | undefined {
    const extra = this.controller.extraCommand(byte);
    if (!extra?.name) return;
    const values = Object.entries(settingsIn(extra, byte)).map((entry) => entry.join(" "));
    return { meaning: `${extra.name}: ${values.join(", ")}` };
  }

  #dataAddress(): Transfer["address"] {
    const { inCgram, addressCounter } = this.controller;
    return { target: inCgram ? "cgram" : "ddram", value: addressCounter };
  }
}
