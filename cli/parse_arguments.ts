import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import config from "../deno.json" with { type: "json" };
import type { Call, CommandSpec, OptionSpec } from "./commands/command_spec.ts";
import { print, printError } from "./io/terminal.ts";

function examples(lines: readonly string[]): string {
  return `\nExamples:\n${lines.map((line) => `  lcdsmith ${line}`).join("\n")}`;
}

function optionOf({ flags, help, choices, required = false, parse }: OptionSpec): Option {
  const option = new Option(flags, help).makeOptionMandatory(required);
  if (choices) return option.choices(choices);
  return !parse ? option : option.argParser((text, earlier) => {
    try {
      return parse(text, earlier as never);
    } catch (error) {
      throw new InvalidArgumentError((error as Error).message);
    }
  });
}

/** Without a call, it has printed help, the version or what is wrong. */
export function parseArguments(
  commands: readonly CommandSpec[],
  args: readonly string[],
): Call | "answered" | "wrong" {
  let call: Call | undefined;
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
    .addHelpText("after", examples(["init", "preview", "build -o ui.h", "help build"]));
  for (const command of commands) {
    const own = program.command(command.name).description(command.help);
    for (const [form, help] of command.arguments) own.argument(form, help);
    for (const option of command.options) own.addOption(optionOf(option));
    own.addHelpText("after", examples(command.examples));
    own.action(() => void (call = { command, values: own.processedArgs, flags: own.opts() }));
  }
  try {
    program.parse([...args], { from: "user" });
    return call!;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? "answered" : "wrong";
    throw error;
  }
}
