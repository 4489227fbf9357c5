// Builds sketches by the recipes of the Arduino IDE, in platform.txt of its AVR core.
import { avrSize } from "./c.ts";
import { execCleanly, inFolder, ROOT } from "./tools.ts";

export const ARDUINO = "/usr/share/arduino/hardware/arduino/avr";
export const ARDUINO_TOOLS = ["avr-gcc", ARDUINO];

const CORE = `${ARDUINO}/cores/arduino`;
const WIRE = `${ARDUINO}/libraries/Wire/src`;
const STAND_INS = `${ROOT}tests/support`;

/** The IDE compiles the whole core into an archive. These are the files that our sketches draw. */
const CORE_FILES = ["main.cpp", "wiring.c", "wiring_digital.c", "wiring_analog.c", "hooks.c"];

const USB_FILES = ["USBCore.cpp", "CDC.cpp", "PluggableUSB.cpp", "Print.cpp", "abi.cpp"];

/** By the header that brings each in. `core` is what it needs of the core. */
const LIBRARIES = {
  "<Wire.h>": {
    sources: [`${WIRE}/Wire.cpp`, `${WIRE}/utility/twi.c`],
    core: ["Print.cpp", "abi.cpp"],
  },
  "<LiquidCrystal.h>": { sources: [`${STAND_INS}/LiquidCrystal.cpp`], core: [] },
};

const COMPILE = [
  ...["-c", "-g", "-ffunction-sections", "-fdata-sections", "-DARDUINO=10807"],
  ...["-DARDUINO_ARCH_AVR", "-DUSB_VID=1", "-DUSB_PID=1", "-I.", `-I${CORE}`],
  ...[`-I${WIRE}`, `-I${STAND_INS}`],
];
const C = ["-std=gnu11", "-fno-fat-lto-objects"];
const CPP = ["-std=gnu++11", "-fno-exceptions", "-fno-threadsafe-statics"];
const LINK = ["-w", "-g", "-fuse-linker-plugin", "-Wl,--gc-sections"];

/**
 * Builds a sketch for an Uno, and gives its image and its size. `flags` are for the sketch alone.
 * The other options default to the IDE's.
 */
export function buildSketch(sketch, files = {}, options = {}) {
  const { flags = [], level = "-Os", lto = true, mhz = 16 } = options;
  const { mcu = "atmega328p", variant = "standard" } = options;
  const board = [
    `-mmcu=${mcu}`,
    `-I${ARDUINO}/variants/${variant}`,
    `-DF_CPU=${mhz}000000L`,
    level,
    lto ? "-flto" : "-fno-lto",
  ];
  const libraries = Object.keys(LIBRARIES).filter((header) =>
    [sketch, ...Object.values(files)].join().includes(header)
  )
    .map((header) => LIBRARIES[header]);
  const ofUsb = mcu === "atmega32u4" ? USB_FILES : [];
  const coreFiles = [...CORE_FILES, ...ofUsb, ...libraries.flatMap(({ core }) => core)];

  const all = { ...files, "sketch.cpp": `#include <Arduino.h>\n${sketch}` };
  return inFolder(all, async (cwd, read) => {
    const run = (tool, ...args) => execCleanly(tool, args.flat(), { cwd });
    const compile = async (source, warnings = ["-w"]) => {
      const object = `${source.split("/").at(-1)}.o`;
      const language = source.endsWith(".c") ? C : CPP;
      await run("avr-gcc", board, COMPILE, language, warnings, source, "-o", object);
      return object;
    };
    const [own, ofLibraries, ofCore] = await Promise.all([
      compile("sketch.cpp", ["-Wall", "-Wextra", "-Werror", ...flags]),
      Promise.all(libraries.flatMap(({ sources }) => sources).map((source) => compile(source))),
      Promise.all(coreFiles.map((name) => compile(`${CORE}/${name}`))),
    ]);
    await run("avr-gcc-ar", "rcs", "core.a", ofCore);
    await run("avr-gcc", board, LINK, "-o", "a.elf", own, ofLibraries, "core.a", "-lm");
    await run("avr-objcopy", "-O", "ihex", "-R", ".eeprom", "a.elf", "a.hex");
    return { hex: read("a.hex"), ...await avrSize("a.elf", cwd) };
  });
}

/** A starter's project on the same bus, for firmware that supplies its own functions. */
export function withOwnGlue(project) {
  const bus = /^ +bus:/m.test(project) ? "" : "  bus: 4-bit\n";
  return project.replace(/^ +platform: arduino\n( +pins: .*\n)?/m, bus);
}
