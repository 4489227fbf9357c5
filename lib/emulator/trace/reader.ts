import type { LcdModule } from "../bus/lcd_module.ts";
import type { SetupOptions } from "../emulation.ts";
import type { Finding } from "../controller/findings.ts";
import type { Lines } from "./lines.ts";

/** Options of `emulate`. */
export interface EmulateOptions extends SetupOptions {
  /** A logic analyser's samples a second, if its file does not say. */
  readonly sampleRateHz?: number;
  /** The clock of an I2C log that gives one time for a whole transfer; 100 by default. */
  readonly i2cKhz?: number;
  /** For a trace whose channel names are not Unicode: `windows-1251`, `shift_jis`, ... */
  readonly encoding?: string;
  /** Which screen of lcdsmith's own JSON to draw; the first by default. */
  readonly screen?: string;
}

/** What is known when a trace has been played. */
export interface Played {
  readonly endNs: number;
  /** Says that the trace was played through the wrong I2C backpack. */
  readonly wrongBackpack?: Finding;
  /** Says that another device on the I2C bus may be the display. */
  readonly otherBackpack?: Finding;
  /** The trace reached the backpack, but has too few bytes for a pulse of E. */
  readonly endsBeforeFirstPulse?: boolean;
}

/** Plays one format of trace onto a display. */
export type TraceReader = (lines: Lines, lcd: LcdModule, options: EmulateOptions) => Played;

/** A list of bytes that starts with anything else is for a display that is initialised already. */
export function isFunctionSet({ rs, byte }: { rs: number; byte: number }): boolean {
  return rs === 0 && (byte & 0b1110_0000) === 0b0010_0000;
}
