import { Command, CommanderError } from "commander";
import config from "../deno.json" with { type: "json" };
import { encodingNamed } from "../lib/decode_file.ts";
import { InputError, OptionError } from "../lib/diagnostic.ts";
import { defineCommands } from "./commands.ts";
import { printDiagnostics, type ReportFlags } from "./diagnostics.ts";
import { romArgument } from "./files.ts";
import { print, printError } from "./terminal.ts";

export const EXIT = { ok: 0, faultyInput: 1, wrongCall: 2 } as const;

/** Runs a command line and returns its exit code. Only our own bugs get a stack trace. */
export async function run(args: readonly string[]): Promise<number> {
  let flags: ReportFlags = {};
  const program = new Command("lcdsmith")
    .description(
      "Compile glyphs and screens for HD44780 character LCDs into verified C or TypeScript.",
    )
    .version(config.version)
    .exitOverride()
    // Commander would look for colour settings in the environment, which needs a permission.
    .configureOutput({
      writeOut: print,
      writeErr: printError,
      getOutHasColors: () => false,
      getErrHasColors: () => false,
      getOutHelpWidth: () => 100,
      getErrHelpWidth: () => 100,
    })
    .hook("preAction", (_, command) => {
      flags = command.opts();
      const { rom, encoding } = command.opts();
      if (encoding) encodingNamed(encoding);
      if (rom) command.setOptionValue("rom", romArgument(rom, encoding));
    });
  defineCommands(program);
  try {
    await program.parseAsync([...args], { from: "user" });
    return Deno.exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.wrongCall;
    if (error instanceof InputError) {
      printDiagnostics(error.diagnostics, flags);
      return EXIT.faultyInput;
    }
    if (!(error instanceof OptionError || error instanceof Deno.errors.NotCapable)) throw error;
    printError(`error: ${error.message}\n`);
    return EXIT.wrongCall;
  }
}
