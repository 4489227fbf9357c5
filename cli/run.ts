import { CommanderError } from "commander";
import { InputError, OptionError } from "../lib/base/diagnostic.ts";
import { encodingNamed } from "../lib/base/encodings.ts";
import { printDiagnostics, type ReportFlags } from "./io/diagnostics.ts";
import { romArgument } from "./io/files.ts";
import { printError } from "./io/terminal.ts";
import { type Call, parseArguments } from "./parse_arguments.ts";

const EXIT = { success: 0, faultyInput: 1, wrongCall: 2 } as const;

/** Runs a command line and returns its exit code. */
export async function run(args: readonly string[]): Promise<number> {
  let call: Call | undefined;
  try {
    call = parseArguments(args);
    await runCommand(call);
    return Deno.exitCode;
  } catch (error) {
    return reportFailure(error, call?.flags ?? {});
  }
}

async function runCommand({ command, values, flags }: Call): Promise<void> {
  const encoding = flags.encoding as string | undefined;
  if (encoding !== undefined) encodingNamed(encoding);
  if (typeof flags.rom === "string") flags.rom = romArgument(flags.rom, encoding);
  const action = await command.load();
  await action(...[...values, flags] as never[]);
}

/** Returns the exit code. Only our own bugs get a stack trace. */
function reportFailure(error: unknown, flags: ReportFlags): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.wrongCall;
  if (error instanceof InputError) {
    printDiagnostics(error.diagnostics, flags);
    return EXIT.faultyInput;
  }
  if (error instanceof OptionError || error instanceof Deno.errors.NotCapable) {
    printError(`error: ${error.message}\n`);
    return EXIT.wrongCall;
  }
  throw error;
}
