import { Argument, Option } from "commander";
import { knownSpelling } from "../../lib/base/options.ts";
import { BUSES } from "../../lib/hardware/buses.ts";
import { CONTROLLERS } from "../../lib/hardware/controllers.ts";
import { GEOMETRIES } from "../../lib/hardware/geometry.ts";
import { MODULES } from "../../lib/hardware/modules.ts";
import { ROMS } from "../../lib/hardware/rom.ts";
import { starters } from "../../lib/project/starters.ts";
import { assignment, collect, list, number, pairs, words } from "./value_parsers.ts";

export interface CommandSpec {
  readonly name: string;
  readonly help: string;
  readonly arguments: readonly Argument[];
  readonly options: readonly Option[];
  readonly examples: readonly string[];
  /** Each command loads its code only when it runs. It takes its arguments, and then its flags. */
  load(): Promise<(...args: never[]) => unknown>;
}

function option<T>(flags: string, help: string, parse?: (text: string, earlier: T) => T): Option {
  const made = new Option(flags, help);
  return parse ? made.argParser(parse) : made;
}

/** Help lists the choices, and any of their spellings is taken. */
function choice(flags: string, help: string, choices: string[]): Option {
  const made = new Option(flags, help).choices(choices);
  const check = made.parseArg!;
  return made.argParser((text, earlier) => check(knownSpelling(text, choices) ?? text, earlier));
}

function namesOf(table: object): string {
  return Object.keys(table).join(", ");
}

function format(choices: string[], help = "for an output with no known extension"): Option {
  return choice("--format <format>", help, choices);
}

const JSON_OUTPUT = option("--json", "print JSON");
const ENCODING = option("--encoding <name>", "of input that is not Unicode, such as windows-1251");
const FALLBACK = option(
  "--fallback <a,b>",
  "any of similar, uppercase, transliterate; or none",
  list,
);
const WATCH = option("--watch", "run again whenever an input changes");
const SET = option(
  "--set <field=value>",
  "a field's value, as it shows; may be repeated",
  assignment,
);
const DOT_STYLES = ["blocks", "braille", "ascii"];
const STYLE_HELP = "how to draw dots; a narrow terminal gets braille";
const STYLE = choice("--style <style>", STYLE_HELP, DOT_STYLES);
const DISPLAY = [
  option("--size <size>", namesOf(GEOMETRIES)),
  option("--rom <rom>", `${namesOf(ROMS)}, or a file that describes one`),
  option("--module <module>", namesOf(MODULES)),
  option("--controller <chip>", namesOf(CONTROLLERS)),
  ENCODING,
];
const PROJECT = [
  ...DISPLAY,
  FALLBACK,
  option("--languages <a,b>", "only these languages, the first to start in", list),
  option("--github", "print the diagnostics as GitHub annotations"),
];
const IMAGE = [
  option("-o, --output <file>", "write a .png, .svg or .html; - for standard output"),
  format(["png", "svg", "html"]),
  option(
    "--look <colours>",
    "blue, red, grey, yellow-green, oled (default: the module's, or blue)",
  ),
];
const PROJECT_FILE = new Argument(
  "[file]",
  "the project, or - for standard input (default: lcd.yaml)",
);

export const COMMANDS: readonly CommandSpec[] = [{
  name: "init",
  help: "start a project; never overwrites",
  arguments: [
    new Argument("[template]", `${namesOf(starters())} (default: hello)`),
    new Argument("[dir]", "where to put it (default: here)"),
  ],
  options: [],
  examples: ["init", "init arduino my-panel"],
  load: async () => (await import("./init.ts")).init,
}, {
  name: "build",
  help: "compile, verify on the emulator, and write .h, .py, .ts or .json",
  arguments: [PROJECT_FILE],
  options: [
    option("-o, --output <file...>", "by extension; - for standard output").makeOptionMandatory(),
    format(["h", "py", "ts", "json"]),
    option("--bus <bus>", namesOf(BUSES)),
    option("--prefix <name>", "what C names start with (default: the header's stem)"),
    option("--check", "write nothing, and fail if an output is not up to date"),
    option("--depfile <file>", "write a Make rule that names every input"),
    option("-q, --quiet", "print only errors and warnings"),
    WATCH,
    JSON_OUTPUT,
    ...PROJECT,
  ],
  examples: ["build -o ui.h", "build panel.yaml -o src/ui.h -o ui.ts", "build -o ui.h --check"],
  load: async () => (await import("./build.ts")).build,
}, {
  name: "check",
  help: "run the checks of build, and write nothing",
  arguments: [
    new Argument(
      "[file...]",
      "projects, or catalogues in PO, CSV, JSON, YAML or C (default: lcd.yaml)",
    ),
  ],
  options: [JSON_OUTPUT, ...PROJECT],
  examples: ["check", "check panel.yaml --size 16x2 --json", "check po/*.po --fallback similar"],
  load: async () => (await import("./check.ts")).check,
}, {
  name: "preview",
  help: "show screens as the emulator draws them",
  arguments: [PROJECT_FILE],
  options: [
    option("--screen <name>", "show only this screen; may be repeated", collect),
    SET,
    option("--ticks <count>", "advance animations and marquees by so many steps", number),
    option("--keys <keys>", "show where up, down, select and back lead from --screen", words),
    choice("--style <style>", STYLE_HELP, [...DOT_STYLES, "text"]),
    ...IMAGE,
    WATCH,
    ...PROJECT,
  ],
  examples: [
    "preview",
    "preview --screen status --set temp=21.5",
    'preview --keys "select down"',
    "preview -o screens.html",
  ],
  load: async () => (await import("./preview.ts")).preview,
}, {
  name: "play",
  help: "run the project in the terminal, with its menus and animations",
  arguments: [new Argument("[file]", "the project (default: lcd.yaml)")],
  options: [
    option("--screen <name>", "the screen to start on (default: the first)"),
    SET,
    choice("--style <style>", "by default, the finest that fits", [...DOT_STYLES, "text"]),
    ...PROJECT,
  ],
  examples: ["play", "play panel.yaml --style text --set temp=21.5"],
  load: async () => (await import("./play.ts")).play,
}, {
  name: "edit",
  help: "draw glyphs, and edit screens, menus and messages in a browser",
  arguments: [new Argument("[file]", "the project (default: lcd.yaml)")],
  options: [
    option("--port <port>", "on 127.0.0.1 (default: any free one)", number),
    option("--no-open", "only print the page's address"),
    ...DISPLAY,
    FALLBACK,
  ],
  examples: ["edit", "edit panel.yaml --port 8080 --no-open"],
  load: async () => (await import("./edit.ts")).edit,
}, {
  name: "encode",
  help: "turn text into ROM codes and the glyphs that it needs",
  arguments: [new Argument("<text>", "one row of text, or - for standard input")],
  options: [
    option("-c, --c-literal", "print a C string literal"),
    option("--language <code>", "the text's language, which matters for Turkish capitals"),
    FALLBACK,
    JSON_OUTPUT,
    ...DISPLAY,
  ],
  examples: ['encode "21°C ガス"', 'encode --c-literal "21°C"', 'encode -- "-5°C"'],
  load: async () => (await import("./encode.ts")).encode,
}, {
  name: "decode",
  help: "turn ROM codes into text",
  arguments: [new Argument("<bytes...>", "codes in hex, or - for standard input")],
  options: [JSON_OUTPUT, ...DISPLAY],
  examples: ["decode 32 31 DF 43", "decode 0xB6,0xDE,0xBD"],
  load: async () => (await import("./decode.ts")).decode,
}, {
  name: "glyph",
  help: "find the glyphs in source code, dot art, a BDF font or a PNG",
  arguments: [new Argument("<file...>", "the files, or - for standard input")],
  options: [
    option("-o, --output <file>", "where to write (default: standard output)"),
    format(["art", "yaml", "c", "ts", "python"], "by default, by the extension of -o"),
    option("--scale <pixels>", "the pixels across one dot of a PNG (default: worked out)", number),
    option("--ink <colour>", "dark, light or all: a lit dot in a PNG (default: worked out)"),
    ENCODING,
    JSON_OUTPUT,
  ],
  examples: ["glyph sketch.ino", "glyph icons.png --format yaml", "glyph font.bdf -o font.py"],
  load: async () => (await import("./glyph.ts")).glyph,
}, {
  name: "icons",
  help: "list the built-in icons",
  arguments: [new Argument("[word]", "only those with this in their name")],
  options: [STYLE, JSON_OUTPUT],
  examples: ["icons", "icons battery"],
  load: async () => (await import("./icons.ts")).icons,
}, {
  name: "rom",
  help: "show a character ROM's chart",
  arguments: [new Argument("[name]", "the ROM (default: a00)")],
  options: [
    option("--dots", "draw the dots of each character"),
    STYLE,
    ...IMAGE,
    JSON_OUTPUT,
    ...DISPLAY,
  ],
  examples: ["rom", "rom a02 --dots", "rom cyrillic -o chart.png"],
  load: async () => (await import("./rom.ts")).rom,
}, {
  name: "emulate",
  help: "replay a bus trace, or run an ATmega328P .hex, on an emulated display",
  arguments: [
    new Argument(
      "<input>",
      ".sr, VCD, CSV, an I2C table or log, a list of bytes, JSON or .hex; - for standard input",
    ),
  ],
  options: [
    option("--project <file>", "take the display and its wiring from this project"),
    option(
      "--pins <pin=where,...>",
      "the channel or Arduino pin of rs, rw, e, e2, d0-d7, sda, scl",
      pairs,
    ),
    option(
      "--backpack <board>",
      "pcf8574 (default), mcp23008, mcp23017, mjkdz, ...; i2c for the controller's own",
    ),
    option(
      "--address <address>",
      "its 7-bit I2C address (default: the first that acts as a display)",
      number,
    ),
    option("--oscillator-khz <khz>", "the controller's clock, 190 to 350 (default: 270)", number),
    option("--volts <volts>", "the display's supply (default: 5)", number),
    option("--powered-ms <ms>", "how long before time 0 the display had power", number),
    option("--running", "the capture starts after the display was initialised"),
    option("--sample-rate <hz>", "of a capture whose file does not say, such as 24M", number),
    option("--i2c-khz <khz>", "the clock of an I2C log (default: 100)", number),
    option("--screen <name>", "which screen of lcdsmith's JSON to draw"),
    option("--time-ms <ms>", "how long to run firmware, in simulated time (default: 2000)", number),
    option("--clock-mhz <mhz>", "the firmware's clock (default: 16)", number),
    option("--listing", "list every transfer, decoded, with its time"),
    option("--expect <file>", "fail unless the final screen matches this text file"),
    option("--strict", "fail if there are findings"),
    choice("--style <style>", "how to draw the screen (default: text)", [...DOT_STYLES, "text"]),
    ...IMAGE,
    JSON_OUTPUT,
    ...DISPLAY,
  ],
  examples: [
    "emulate capture.vcd --size 16x2 --listing",
    "emulate digital.csv --pins rs=0,e=1,d4=2,d5=3,d6=4,d7=5",
    "emulate sketch.hex --project lcd.yaml",
    "emulate sketch.hex --pins rs=12,e=11,d4=5,d5=4,d6=3,d7=2 --expect home.txt --strict",
  ],
  load: async () => (await import("./emulate.ts")).emulate,
}, {
  name: "schema",
  help: "print the JSON Schema of lcd.yaml, for an editor",
  arguments: [],
  options: [],
  examples: ["schema > lcd.schema.json"],
  load: async () => (await import("./schema.ts")).schema,
}];
