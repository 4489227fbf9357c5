import type { LcdModule } from "../bus/lcd_module.ts";
import type { BenchOptions } from "../emulation.ts";
import type { Lines } from "./lines.ts";

/** Options of `emulate`. */
export interface EmulateOptions extends BenchOptions {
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
export type TraceReader = (lines: Lines, rig: LcdModule, options: EmulateOptions) => number;

const HERTZ: Readonly<Record<string, number>> = { "": 1, k: 1e3, m: 1e6, g: 1e9 };

/** The first frequency in a text, such as `250 kHz`. */
export function findHertz(text: string): number | undefined {
  const [, value, prefix] = text.match(/(\d{1,12}(?:\.\d{1,12})?) ?([kmg]?)hz/i) ?? [];
  return Number(value) * HERTZ[prefix?.toLowerCase() ?? ""]! || undefined;
}

export const NANOSECONDS: Readonly<Record<string, number>> = {
  s: 1e9,
  ms: 1e6,
  us: 1e3,
  "µs": 1e3,
  ns: 1,
  ps: 1e-3,
  fs: 1e-6,
};
