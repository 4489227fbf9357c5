import { Command } from "commander";
import config from "../deno.json" with { type: "json" };
import { COMMANDS, type CommandSpec } from "./commands/table.ts";
import { print, printError } from "./io/terminal.ts";

const HELP_WIDTH = 100;

/** A command line, parsed. */
export interface Call {
  readonly command: CommandSpec;
  readonly values: readonly unknown[];
  readonly flags: Record<string, unknown>;
}

function examples(lines: readonly string[]): string {
  return `\nExamples:\n${lines.map((line) => `  lcdsmith ${line}`).join("\n")}`;
}

function newProgram(): Command {
  return new Command("lcdsmith")
    .description(
      "Compile screens and menus for HD44780 character LCDs into verified C, Python or TypeScript.",
    )
    .version(config.version)
    .exitOverride()
    // Commander would look for colour settings in the environment, which needs a permission.
    .configureOutput({
      writeOut: print,
      writeErr: printError,
      getOutHasColors: () => false,
      getErrHasColors: () => false,
      getOutHelpWidth: () => HELP_WIDTH,
      getErrHelpWidth: () => HELP_WIDTH,
    })
    .addHelpText("after", examples(["init", "preview", "build -o ui.h", "help build"]));
}

/** Throws a `CommanderError` once it has printed help, the version or what is wrong. */
export function parseArguments(args: readonly string[]): Call {
  const program = newProgram();
  let call: Call | undefined;
  for (const command of COMMANDS) {
    const parser = program.command(command.name).description(command.help);
    for (const argument of command.arguments) parser.addArgument(argument);
    for (const option of command.options) parser.addOption(option);
    parser.addHelpText("after", examples(command.examples));
    parser.action(() => {
      call = { command, values: parser.processedArgs, flags: parser.opts() };
    });
  }
  program.parse(args, { from: "user" });
  return call!;
}
