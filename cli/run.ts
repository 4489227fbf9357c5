import { InputError, OptionError } from "../lib/base/diagnostic.ts";
import { encodingNamed } from "../lib/base/encodings.ts";
import { COMMANDS } from "./commands/table.ts";
import { printDiagnostics } from "./io/diagnostics.ts";
import { romArgument } from "./io/files.ts";
import { printError } from "./io/terminal.ts";
import { parseArguments } from "./parse_arguments.ts";

const EXIT = { answered: 0, faultyInput: 1, wrong: 2 } as const;

/** Runs a command line and returns its exit code. Only our own bugs get a stack trace. */
export async function run(args: readonly string[]): Promise<number> {
  let flags: { rom?: unknown; encoding?: string; json?: boolean } = {};
  try {
    const call = parseArguments(COMMANDS, args);
    if (typeof call === "string") return EXIT[call];
    flags = call.flags;
    if (flags.encoding !== undefined) encodingNamed(flags.encoding);
    if (typeof flags.rom === "string") flags.rom = romArgument(flags.rom, flags.encoding);
    await (await call.command.load())(...[...call.values, flags] as never[]);
    return Deno.exitCode;
  } catch (error) {
    if (error instanceof InputError) {
      printDiagnostics(error.diagnostics, flags);
      return EXIT.faultyInput;
    }
    if (!(error instanceof OptionError || error instanceof Deno.errors.NotCapable)) throw error;
    printError(`error: ${error.message}\n`);
    return EXIT.wrong;
  }
}
