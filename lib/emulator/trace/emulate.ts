import { describeBinary } from "../../base/encodings.ts";
import { inRange } from "../../base/options.ts";
import type { LcdModule } from "../bus/lcd_module.ts";
import { conclude, createLcdModule, type Emulation } from "../emulation.ts";
import { BYTE_LIST_LINE, readByteList } from "./byte_list.ts";
import { ByteStream, type TraceInput } from "./byte_stream.ts";
import { CSV_LINE, readCsv } from "./csv.ts";
import { PACKED_HEADING } from "./csv_layout.ts";
import { errorsOfFile, type TraceErrors } from "./errors.ts";
import { ANNOTATION_LINE, readI2cAnnotations } from "./i2c_annotations.ts";
import { I2C_LOG_LINE, readI2cLog } from "./i2c_log.ts";
import { isI2cTable, readI2cTable } from "./i2c_table.ts";
import { playJsonTrace, readJsonTrace } from "./json.ts";
import { Lines } from "./lines.ts";
import type { EmulateOptions, Played, TraceReader } from "./reader.ts";
import { readSigrokSession } from "./sigrok_session.ts";
import { readVcd, VCD_START } from "./vcd.ts";
import { isZip } from "./zip.ts";

/** The formats in text, each with a test of its first lines. The first that passes is taken. */
const FORMATS: readonly (readonly [{ test(head: string): boolean }, TraceReader])[] = [
  [VCD_START, readVcd],
  [{ test: isI2cTable }, readI2cTable],
  [ANNOTATION_LINE, readI2cAnnotations],
  [BYTE_LIST_LINE, readByteList],
  [PACKED_HEADING, readCsv],
  [I2C_LOG_LINE, readI2cLog],
  [CSV_LINE, readCsv],
];

/** These hold commas, and would pass for tables. */
const FIRMWARE_SOURCE = /\.(c|cpp|ino)$/i;
const SOURCE_FILE = /\.(ya?ml|h|c|cpp|ino|ts)$/i;

/**
 * Replays a recording of a display's bus, down to its pins and their timing. The format is told
 * from the content: a PulseView session, VCD, logic-analyser CSV, an analyser's I2C table, an I2C
 * log, a list such as `C:80 D:41`, or lcdsmith's own JSON. Given piece by piece, a trace in text
 * takes little memory, whatever its length.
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
  if (typeof trace === "string") return emulateText(file, trace, options);
  const bytes = new ByteStream(trace);
  try {
    if (isZip(bytes.start)) return emulateSession(file, bytes, options);
    return emulateText(file, bytes, options);
  } finally {
    bytes.close();
  }
}

function emulateSession(file: string, bytes: ByteStream, options: EmulateOptions): Emulation {
  const errors = errorsOfFile(file);
  const lcd = createLcdModule(options);
  return resultOf(readSigrokSession(bytes, errors, lcd, options), lcd, errors, options);
}

function emulateText(file: string, text: string | ByteStream, options: EmulateOptions): Emulation {
  const lines = new Lines(file, text, options.encoding);
  if (/^\s*[[{]/.test(lines.head)) return emulateJson(file, lines, options);
  const lcd = createLcdModule(options);
  const read = chooseReader(file, lines);
  return resultOf(read(lines, lcd, options), lcd, lines, options);
}

function emulateJson(file: string, lines: Lines, options: EmulateOptions): Emulation {
  const json = readJsonTrace(file, lines.whole(), options);
  // A module that the caller names replaces all that the file says about the display.
  const display = options.module === undefined ? json.display : {};
  const lcd = createLcdModule({ ...display, ...options });
  return conclude(lcd, playJsonTrace(json, lcd));
}

function chooseReader(file: string, lines: Lines): TraceReader {
  const binary = describeBinary(lines.head);
  if (binary) throw lines.error(binary);
  if (lines.head.trim() === "") throw lines.error("The trace is empty");
  const reader = FORMATS.find(([format]) => format.test(lines.head))?.[1];
  if (reader && !SOURCE_FILE.test(file)) return reader;
  if (FIRMWARE_SOURCE.test(file)) {
    throw lines.error("This is source code\nCompile it for an ATmega328P, and give the .hex file.");
  }
  throw lines.error(
    "Cannot tell the format of this trace\n" +
      "Give a PulseView session, VCD, CSV, an I2C table or log, " +
      'a list such as "C:80 D:41", JSON from "lcdsmith build", or firmware as .hex.',
  );
}

function resultOf(
  { endNs, wrongBackpack, otherBackpack, endsBeforeFirstPulse }: Played,
  lcd: LcdModule,
  errors: TraceErrors,
  options: EmulateOptions,
): Emulation {
  if (lcd.pulses === 0 && !endsBeforeFirstPulse) {
    const hint = (wrongBackpack ?? otherBackpack)?.message ??
      "Check --pins, or for I2C --backpack and --address.";
    throw errors.error(`Nothing reached the display: E never fell\n${hint}`, "", "no-activity");
  }
  const emulation = conclude(lcd, endNs);
  // What a wrong default causes is not the host's fault.
  const isOurFault = wrongBackpack && options.backpack === undefined;
  const findings = [otherBackpack, wrongBackpack, ...isOurFault ? [] : emulation.findings];
  return { ...emulation, findings: findings.filter((finding) => finding !== undefined) };
}
