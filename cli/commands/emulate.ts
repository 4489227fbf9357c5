import type { Diagnostic } from "../../lib/base/diagnostic.ts";
import { decodeFile, sniffEncoding } from "../../lib/base/encodings.ts";
import type { FirmwareOptions } from "../../lib/emulator/avr/mod.ts";
import type { Transfer } from "../../lib/emulator/controller/chip.ts";
import type { Emulation, SetupOptions } from "../../lib/emulator/emulation.ts";
import { screenDifferences } from "../../lib/emulator/expect.ts";
import { describeTransfer } from "../../lib/emulator/listing.ts";
import type { EmulateOptions } from "../../lib/emulator/trace/reader.ts";
import { resolveDisplay } from "../../lib/hardware/display.ts";
import type { Rom } from "../../lib/hardware/rom.ts";
import {
  describeDifferences,
  describeFinding,
  describeScreen,
} from "../../lib/render/emulation.ts";
import { displayImage } from "../../lib/render/image/images.ts";
import { drawDots, type TerminalStyle } from "../../lib/render/terminal.ts";
import { printDiagnostics, type ReportFlags } from "../io/diagnostics.ts";
import { joinChunks, nameOf, readBytes, readChunks, readText, statOf } from "../io/files.ts";
import { type ImageFlags, writeImage } from "../io/images.ts";
import { Progress } from "../io/progress.ts";
import { printError, printJson, printLines } from "../io/terminal.ts";
import { emulate as emulateTrace } from "../../lib/emulator/trace/emulate.ts";

interface EmulateFlags extends EmulateOptions, FirmwareOptions, ReportFlags, ImageFlags {
  readonly project?: string;
  readonly sampleRate?: number;
  readonly listing?: boolean;
  readonly strict?: boolean;
  readonly expect?: string;
  readonly style?: TerminalStyle | "text";
}

const LISTING_BATCH = 500;

export async function emulate(input: string, given: EmulateFlags): Promise<void> {
  const { pins: firmwarePins, ...wiring } = await wiringOf(given);
  const flags = { ...wiring, ...given };
  const listingRom = resolveDisplay(flags).rom;
  const expected = flags.expect === undefined ? undefined : readText(flags.expect, flags.encoding);
  const transfers: Transfer[] = [];
  const onTransfer = (transfer: Transfer): void => {
    transfers.push(transfer);
    if (transfers.length < LISTING_BATCH || flags.json) return;
    printListing(transfers.splice(0), listingRom);
  };

  const emulation = await play(input, {
    ...flags,
    file: nameOf(input),
    sampleRateHz: flags.sampleRate,
    onTransfer: flags.listing ? onTransfer : undefined,
  }, firmwarePins);
  // lcdsmith's own JSON names its ROM.
  const { rom } = resolveDisplay(flags, { rom: emulation.rom });
  const diagnostics = expected === undefined ? [] : compare(emulation, expected, rom, flags);
  const hasFaults = emulation.findings.some(({ severity }) => severity === "fault");
  const failsStrict = flags.strict && hasFaults;
  if (diagnostics.length > 0 || failsStrict) Deno.exitCode = 1;

  if (writeImage(flags, (format) => displayImage(emulation.dots, format, flags))) {
    return printDiagnostics(diagnostics, {});
  }
  if (flags.json) {
    const { dots: _, ...rest } = emulation;
    return printJson({ ...rest, transfers: flags.listing && transfers, diagnostics });
  }
  printListing(transfers, rom);
  printResult(emulation, rom, flags.style);
  printDiagnostics(diagnostics, flags);
  if (failsStrict) printError("error: --strict allows no findings but notes\n");
}

/** What the project says, but for the wiring if flags give another. */
async function wiringOf(
  { project, encoding, pins, backpack }: EmulateFlags,
): Promise<SetupOptions> {
  if (project === undefined) return {};
  const { readWiring } = await import("../../lib/project/read_wiring.ts");
  const { ProjectFile } = await import("../io/project_file.ts");
  const wiring = readWiring(readBytes(project), new ProjectFile(project, { encoding }).options);
  return pins || backpack
    ? { ...wiring, pins: undefined, backpack: undefined, address: undefined }
    : wiring;
}

function printListing(transfers: readonly Transfer[], rom: Rom): void {
  printLines(transfers.map((transfer) => describeTransfer(transfer, rom)));
}

function printResult(emulation: Emulation, rom: Rom, style: EmulateFlags["style"] = "text"): void {
  const { dots, findings } = emulation;
  printLines(style === "text" ? describeScreen(emulation, rom) : [drawDots(dots, style)]);
  printLines(findings.length > 0 ? findings.map(describeFinding) : ["No findings."]);
}

/** Runs firmware, or streams a trace, whose channels are not the board's pins. The first bytes tell which it is. */
async function play(
  input: string,
  options: EmulateOptions & FirmwareOptions,
  boardPins: SetupOptions["pins"],
): Promise<Emulation> {
  using progress = new Progress(`Emulating ${nameOf(input)}`, !options.onTransfer);
  const size = statOf(input)?.size || Infinity;
  const rest = readChunks(input);
  const first: Uint8Array = rest.next().value?.slice() ?? new Uint8Array();
  function* chunks(): Generator<Uint8Array> {
    yield first;
    let read = 0;
    for (const chunk of rest) {
      read += chunk.length;
      progress.show(read / size);
      yield chunk;
    }
  }
  if (!isIntelHex(first)) return emulateTrace(chunks(), options);
  const hex = decodeFile(nameOf(input), joinChunks(input, chunks()));
  const { runFirmware } = await import("../../lib/emulator/avr/mod.ts");
  return runFirmware(hex, {
    pins: boardPins,
    ...options,
    onProgress: (share) => progress.show(share),
  });
}

function isIntelHex(start: Uint8Array): boolean {
  const text = new TextDecoder(sniffEncoding(start)).decode(start);
  return text.trimStart().startsWith(":");
}

function compare(
  emulation: Emulation,
  expected: string,
  rom: Rom,
  flags: EmulateFlags,
): Diagnostic[] {
  const file = flags.expect!;
  const differences = screenDifferences(emulation, expected, { ...flags, file });
  return describeDifferences(emulation, expected, differences, rom).map((
    { row, column, lines },
  ) => ({
    severity: "error",
    code: "unexpected-screen",
    message: [`Row ${row + 1} of the screen differs`, ...lines].join("\n"),
    file,
    line: row + 1,
    column: column + 1,
  }));
}
