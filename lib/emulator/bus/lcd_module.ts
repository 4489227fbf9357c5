import type { Display } from "../../hardware/display.ts";
import { Chip, type ModuleContext, type Transfer } from "../controller/chip.ts";
import { Findings } from "../controller/findings.ts";
import { Glass } from "../controller/glass.ts";
import type { Timing } from "../controller/timing.ts";
import { PinBus } from "./pin_bus.ts";

const DISPLAY_ON = 0x0c;
const FUNCTION_SET = { 4: 0x20, 8: 0x30 } as const;
const TWO_LINES = 0x08;

/** A whole display, from its pins to its glass, powered on at time 0. */
export class LcdModule implements ModuleContext {
  readonly display: Display;
  readonly glass: Glass;
  readonly timing: Timing;
  readonly findings: Findings;
  readonly chips: readonly Chip[];
  readonly bus: PinBus;
  readonly onTransfer?: (transfer: Transfer) => void;
  resolutionNs = 0;
  /** Known only behind a backpack. */
  backlight?: boolean;
  /** Of a backlight of three colours. */
  backlightRgb?: number[];
  volts?: number;
  /** Set if the display was initialised before time 0, for a bus of whatever width is wired. */
  running = false;

  constructor(display: Display, timing: Timing, onTransfer?: (transfer: Transfer) => void) {
    this.glass = new Glass(display.geometry.name, display);
    this.display = display;
    this.findings = new Findings(this.glass.controllers.length);
    this.timing = timing;
    this.onTransfer = onTransfer;
    this.chips = this.glass.controllers.map((_, index) => new Chip(index, this));
    this.bus = new PinBus(this.chips, this);
  }

  /** Says how many data lines the host drives, before it drives any. */
  connect(dataLines: 4 | 8): void {
    this.bus.narrow = dataLines === 4;
    if (!this.running) return;
    this.poweredAt(-Infinity);
    const lines = this.glass.lines === 2 ? TWO_LINES : 0;
    for (const { controller } of this.chips) {
      controller.knowsSettings = false;
      controller.write(0, FUNCTION_SET[dataLines] | lines);
      controller.write(0, DISPLAY_ON);
    }
  }

  light(rgb: number[]): void {
    this.backlightRgb = rgb;
    this.backlight = rgb.some((level) => level > 0);
  }

  /** Moves power-on back to `atNs`, if that is earlier. */
  poweredAt(atNs: number): void {
    for (const chip of this.chips) chip.poweredAtNs = Math.min(chip.poweredAtNs, atNs);
  }

  get pulses(): number {
    return this.chips.reduce((sum, chip) => sum + chip.pulses, 0);
  }
}
