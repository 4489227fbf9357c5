import { describeBinary } from "../../base/encodings.ts";
import { inRange } from "../../base/options.ts";
import { conclude, createLcdModule, type Emulation } from "../emulation.ts";
import { readByteList } from "./byte_list.ts";
import { readCsv } from "./csv.ts";
import { I2C_LINE, readI2cLog } from "./i2c_log.ts";
import { playJsonTrace, readJsonTrace } from "./json.ts";
import { Lines, type TraceInput } from "./lines.ts";
import type { EmulateOptions, TraceReader } from "./reader.ts";
import { readVcd } from "./vcd.ts";

/** Each format by what only its first lines hold. */
const FORMATS: readonly [RegExp, TraceReader][] = [
  [/^\s*\$[a-z]/, readVcd],
  [/^[ \t]*[cdwe]: ?[\da-f]/im, readByteList],
  [I2C_LINE, readI2cLog],
  [/^(?![#;]).*[,;\t]/m, readCsv],
];

/** These hold commas, and would pass for tables. */
const SOURCE_FILE = /\.(ya?ml|h|c|cpp|ino|ts)$/i;

/**
 * Replays a recording of a display's bus, down to its pins and their timing. The format is told
 * from the content: VCD, logic-analyser CSV, an I2C log, a list such as `C:80 D:41`, or lcdsmith's
 * own JSON. Given piece by piece, a trace of any length takes little memory.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const { text, findings } = emulate("C:01 W:2000 D:41 D:42", { oscillatorKhz: 190 });
 * assert.equal(text[0]?.trim(), "B");
 * assert.equal(findings[0]?.rule, "busy");
 * ```
 *
 * @throws {InputError} If the trace is malformed or cut short.
 */
export function emulate(trace: TraceInput, options: EmulateOptions = {}): Emulation {
  const file = options.file ?? "<trace>";
  if (options.sampleRateHz !== undefined) inRange("sample rate", options.sampleRateHz, 1, 1e12);
  const lines = new Lines(file, trace, options.encoding);
  try {
    const isJson = /^\s*[[{]/.test(lines.head);
    return isJson ? emulateJson(file, lines, options) : emulateLines(file, lines, options);
  } finally {
    lines.close();
  }
}

function emulateJson(file: string, lines: Lines, options: EmulateOptions): Emulation {
  const json = readJsonTrace(file, lines.whole(), options);
  // A module that the caller names replaces all that the file says about the display.
  const display = options.module === undefined ? json.display : {};
  const lcd = createLcdModule({ ...display, ...options });
  return conclude(lcd, playJsonTrace(json, lcd));
}

function emulateLines(file: string, lines: Lines, options: EmulateOptions): Emulation {
  const lcd = createLcdModule(options);
  const read = chooseReader(file, lines);
  const endNs = read(lines, lcd, options);
  if (lcd.pulses > 0) return conclude(lcd, endNs);
  throw lines.error(
    "Nothing reached the display: E never fell\nCheck --pins, or for I2C --backpack and --address.",
    "",
    "no-activity",
  );
}

function chooseReader(file: string, lines: Lines): TraceReader {
  const binary = describeBinary(lines.head);
  if (binary) throw lines.error(binary);
  if (lines.head.trim() === "") throw lines.error("The trace is empty");
  const reader = FORMATS.find(([mark]) => mark.test(lines.head))?.[1];
  if (reader && !SOURCE_FILE.test(file)) return reader;
  throw lines.error(
    "Cannot tell the format of this trace\n" +
      'Give VCD, CSV, an I2C log, a list such as "C:80 D:41", JSON from "lcdsmith build", or firmware as .hex.',
  );
}
