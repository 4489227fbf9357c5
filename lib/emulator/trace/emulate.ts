import { describeBinary } from "../../base/encodings.ts";
import { inRange } from "../../base/options.ts";
import type { DisplayOptions } from "../../hardware/display.ts";
import { conclude, createLcdModule, type Emulation } from "../emulation.ts";
import { readByteList } from "./byte_list.ts";
import { readCsv } from "./csv.ts";
import { I2C_LINE, readI2cLog } from "./i2c_log.ts";
import { readJsonTrace } from "./json.ts";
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
    if (/^\s*[[{]/.test(lines.head)) {
      const json = readJsonTrace(file, lines.whole(), options);
      const rig = createLcdModule({ ...displayOf(json.display ?? {}, options), ...options });
      return conclude(rig, json.play(rig));
    }
    const rig = createLcdModule(options);
    const read = FORMATS.find(([mark]) => mark.test(lines.head))?.[1];
    const binary = describeBinary(lines.head);
    if (binary || !read || /\.(ya?ml|h|c|cpp|ino|ts)$/i.test(file)) {
      throw lines.fault(binary ?? unknownFormat(lines.head));
    }
    const endNs = read(lines, rig, options);
    if (rig.pulses > 0) return conclude(rig, endNs);
    throw lines.fault(
      "Nothing reached the display: E never fell\nCheck --pins, or for I2C --backpack and --address.",
      "",
      "no-activity",
    );
  } finally {
    lines.close();
  }
}

/** A module that the caller names replaces all that the file says about the display. */
function displayOf(fromFile: DisplayOptions, options: DisplayOptions): DisplayOptions {
  return options.module === undefined ? fromFile : {};
}

function unknownFormat(head: string): string {
  if (head.trim() === "") return "The trace is empty";
  return 'Cannot tell the format of this trace\nGive VCD, CSV, an I2C log, a list such as "C:80 D:41", JSON from "lcdsmith build", or firmware as .hex.';
}
