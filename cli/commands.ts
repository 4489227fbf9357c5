import { type Command, Option } from "commander";
import { GEOMETRIES } from "../lib/hardware/geometry.ts";
import { MODULES } from "../lib/hardware/modules.ts";
import { ROMS } from "../lib/hardware/rom.ts";
import { starters } from "../lib/project/starters.ts";
import { assignment, collect, list, number, pairs } from "./arguments.ts";

function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  lcdsmith ${line}`).join("\n")}`;
}

function styleOption(): Option {
  return new Option(
    "--style <style>",
    "how to draw dots (default: blocks, or braille if the terminal is narrow)",
  )
    .choices(["blocks", "braille", "ascii"]);
}

function encodingOption(): Option {
  return new Option(
    "--encoding <name>",
    "of input that is not Unicode: windows-1251, shift_jis, ...",
  );
}

function fallbackOption(): Option {
  return new Option("--fallback <a,b>", "allow any of similar, uppercase, transliterate; or none")
    .argParser(list);
}

function withImageOutput(command: Command): Command {
  return command.option(
    "-o, --output <file>",
    "write a picture: .png, .svg or .html; - for standard output",
  )
    .addOption(
      new Option("--format <format>", "for an output with no known extension").choices([
        "png",
        "svg",
        "html",
      ]),
    )
    .option("--look <colours>", "blue, red, grey, yellow-green (default: the module's, or blue)");
}

/** Declares the commands. Each loads its code only when it runs, which keeps start-up short. */
export function defineCommands(program: Command): void {
  const command = (name: string, description: string): Command =>
    program.command(name).description(description)
      .option("--size <size>", Object.keys(GEOMETRIES).join(", "))
      .option("--rom <rom>", `${Object.keys(ROMS).join(", ")}, or a file that describes one`)
      .option("--module <module>", Object.keys(MODULES).join(", "))
      .option("--controller <chip>", "hd44780u, splc780d1, ks0070b, st7066u")
      .addOption(encodingOption());
  const projectCommand = (name: string, description: string): Command =>
    command(name, description).addOption(fallbackOption())
      .option("--languages <a,b>", "only these languages, the first to start in", list)
      .option("--github", "print the diagnostics as GitHub annotations");

  program.addHelpText("after", examples("init", "preview", "build -o ui.h", "help build"));

  program.command("init").description("start a project; never overwrites")
    .argument("[template]", `${Object.keys(starters()).join(", ")} (default: hello)`)
    .argument("[dir]", "where to put it (default: here)")
    .addHelpText("after", examples("init", "init arduino my-panel"))
    .action(async (template, dir) => (await import("./commands/init.ts")).init(template, dir));

  projectCommand("build", "compile, verify on the emulator, and write .h, .ts or .json")
    .argument("[file]", 'the project, or - for standard input (default: "lcd.yaml")')
    .requiredOption("-o, --output <file...>", "what to write, by extension; - for standard output")
    .addOption(
      new Option("--format <format>", "for an output with no known extension").choices([
        "h",
        "ts",
        "json",
      ]),
    )
    .option("--bus <bus>", "driver, 4-bit, 8-bit, pcf8574, mcp23008")
    .option("--prefix <name>", "what C names start with (default: the header's stem)")
    .option("--check", "write nothing, and fail if an output is not up to date")
    .option("--depfile <file>", "write a Make rule that names every input")
    .option("--watch", "build again whenever an input changes")
    .option("-q, --quiet", "print only errors and warnings")
    .option("--json", "print the diagnostics as JSON")
    .addHelpText(
      "after",
      examples(
        "build -o ui.h",
        "build panel.yaml -o src/ui.h -o ui.ts",
        "build --size 16x2 -o - --format json",
      ),
    )
    .action(async (file, flags) => (await import("./commands/build.ts")).build(file, flags));

  projectCommand("check", "run the checks of build, and write nothing")
    .argument(
      "[file...]",
      "projects, or bare .po, .csv, .tsv or .json catalogues (default: lcd.yaml)",
    )
    .option("--json", "print the diagnostics as JSON")
    .addHelpText(
      "after",
      examples("check", "check panel.yaml --size 16x2 --json", "check po/*.po --fallback similar"),
    )
    .action(async (files, flags) => (await import("./commands/check.ts")).check(files, flags));

  withImageOutput(projectCommand("preview", "show screens as the emulator draws them"))
    .option("--watch", "show them again whenever an input changes")
    .argument("[file]", "the project, or - for standard input", "lcd.yaml")
    .option("--screen <name>", "show only this screen; may be repeated", collect)
    .option("--set <field=value>", "a field's value, as it shows; may be repeated", assignment)
    .option("--ticks <count>", "advance animations and marquees by so many steps", number)
    .addOption(styleOption())
    .addHelpText(
      "after",
      examples("preview", "preview --screen status --set temp=21.5", "preview -o screens.html"),
    )
    .action(async (file, flags) => (await import("./commands/preview.ts")).preview(file, flags));

  command("encode", "turn text into ROM codes and the glyphs that it needs")
    .argument("<text>", "one row of text, or - for standard input")
    .option("-c, --c-literal", "print a C string literal")
    .addOption(fallbackOption())
    .option("--language <code>", "the text's language, which matters for Turkish capitals")
    .option("--json", "print JSON")
    .addHelpText(
      "after",
      examples('encode "21°C ガス"', 'encode --c-literal "21°C"', 'encode -- "-5°C"'),
    )
    .action(async (text, flags) => (await import("./commands/encode.ts")).encode(text, flags));

  command("decode", "turn ROM codes into text")
    .argument("<bytes...>", "codes in hex, or - for standard input")
    .option("--json", "print JSON")
    .addHelpText("after", examples("decode 32 31 DF 43", "decode 0xB6,0xDE,0xBD"))
    .action(async (bytes, flags) => (await import("./commands/decode.ts")).decode(bytes, flags));

  withImageOutput(command("rom", "show a character ROM's chart"))
    .argument("[name]", "the ROM (default: a00)")
    .option("--dots", "draw the dots of each character")
    .addOption(styleOption())
    .option("--json", "print JSON")
    .addHelpText("after", examples("rom", "rom a00 --dots"))
    .action(async (name, flags) => (await import("./commands/rom.ts")).rom(name, flags));

  command("edit", "draw glyphs and edit screens in a browser")
    .argument("[file]", "the project", "lcd.yaml")
    .addOption(fallbackOption())
    .option("--port <port>", "on 127.0.0.1 (default: any free one)", number)
    .option("--no-open", "only print the page's address")
    .addHelpText("after", examples("edit", "edit panel.yaml --port 8080 --no-open"))
    .action(async (file, flags) => (await import("./commands/edit.ts")).edit(file, flags));

  program.command("glyph").description(
    "find the glyphs in source code, dot art, a BDF font or a PNG",
  )
    .argument("<file...>", "the files, or - for standard input")
    .addOption(
      new Option("--format <format>", "what to write (default: by the extension of -o, or art)")
        .choices(["art", "yaml", "c", "ts", "python"]),
    )
    .option("-o, --output <file>", "where to write (default: standard output)")
    .option("--scale <pixels>", "the pixels across one dot of a PNG (default: worked out)", number)
    .option("--ink <colour>", "dark or light: a lit dot in a PNG (default: worked out)")
    .addOption(encodingOption())
    .option("--json", "print JSON")
    .addHelpText(
      "after",
      examples("glyph sketch.ino", "glyph icons.png --format yaml", "glyph font.bdf -o font.py"),
    )
    .action(async (files, flags) => (await import("./commands/glyph.ts")).glyph(files, flags));

  program.command("schema").description("print the JSON Schema of lcd.yaml, for an editor")
    .addHelpText("after", examples("schema > lcd.schema.json"))
    .action(async () => (await import("./commands/schema.ts")).schema());

  program.command("icons").description("list the built-in icons")
    .argument("[word]", "only those with this in their name")
    .addOption(styleOption())
    .option("--json", "print JSON")
    .addHelpText("after", examples("icons", "icons battery"))
    .action(async (word, flags) => (await import("./commands/icons.ts")).icons(word, flags));

  withImageOutput(
    command("emulate", "replay a bus trace, or run an ATmega328P .hex, on an emulated display"),
  )
    .argument(
      "<input>",
      "VCD, CSV, an I2C log, a list of bytes, JSON or .hex; - for standard input",
    )
    .option(
      "--pins <pin=where,...>",
      "the channel or Arduino pin of rs, rw, e, e2, d0-d7, sda, scl",
      pairs,
    )
    .option("--backpack <board>", "the I2C backpack: pcf8574 (default), mcp23008, mjkdz, ...")
    .option(
      "--address <address>",
      "its I2C address (default: the first used that it can have)",
      number,
    )
    .option("--oscillator-khz <khz>", "the controller's clock, 190 to 350 (default: 270)", number)
    .option("--volts <volts>", "the display's supply (default: 5)", number)
    .option("--powered-ms <ms>", "how long before time 0 the display had power", number)
    .option("--running", "the capture starts after the display was initialised")
    .option("--sample-rate <hz>", "of a capture whose file does not say, such as 24M", number)
    .option("--i2c-khz <khz>", "the clock of an I2C log (default: 100)", number)
    .option("--screen <name>", "which screen of lcdsmith's JSON to draw")
    .option("--time-ms <ms>", "how long to run firmware, in simulated time (default: 2000)", number)
    .option("--clock-mhz <mhz>", "the firmware's clock (default: 16)", number)
    .option("--listing", "list every transfer, decoded, with its time")
    .option("--expect <file>", "fail unless the final screen matches this text file")
    .option("--strict", "fail if there are findings")
    .addOption(styleOption())
    .option("--json", "print JSON")
    .addHelpText(
      "after",
      examples(
        "emulate capture.vcd --size 16x2 --listing",
        "emulate digital.csv --pins rs=0,e=1,d4=2,d5=3,d6=4,d7=5",
        "emulate sketch.hex --pins rs=12,e=11,d4=5,d5=4,d6=3,d7=2 --expect home.txt --strict",
      ),
    )
    .action(async (input, flags) => (await import("./commands/emulate.ts")).emulate(input, flags));
}
