import type { LcdModule } from "../bus/lcd_module.ts";
import type { SetupOptions } from "../emulation.ts";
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

/** Plays one format of trace onto a display. Returns the time at which it ends. */
export type TraceReader = (lines: Lines, lcd: LcdModule, options: EmulateOptions) => number;

/** A list of bytes that starts with anything else is for a display that is initialised already. */
export function isFunctionSet({ rs, byte }: { rs: number; byte: number }): boolean {
  return rs === 0 && (byte & 0b1110_0000) === 0b0010_0000;
}
