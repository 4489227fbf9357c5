import { existsSync } from "node:fs";
import { join } from "node:path";
import { AVR } from "./avr.ts";
import { avrSize } from "./c.ts";
import { execCleanly, inFolder } from "./tools.ts";

const ARDUINO = "/usr/share/arduino/hardware/arduino/avr";
export const ARDUINO_TOOLS = ["avr-gcc", ARDUINO];

const WIRE = `${ARDUINO}/libraries/Wire/src`;
const CORE = ["main.cpp", "wiring.c", "wiring_digital.c", "wiring_analog.c", "hooks.c"]
  .map((name) => `${ARDUINO}/cores/arduino/${name}`);
const WIRE_CORE = [
  `${WIRE}/Wire.cpp`,
  `${WIRE}/utility/twi.c`,
  ...["Print.cpp", "abi.cpp"].map((name) => `${ARDUINO}/cores/arduino/${name}`),
];
const FLAGS = [
  ...AVR,
  ...["-flto", "-ffunction-sections", "-fdata-sections", "-DARDUINO=10807", "-I."],
  ...[`${ARDUINO}/cores/arduino`, `${ARDUINO}/variants/standard`, WIRE].map((dir) => `-I${dir}`),
];
const CPP = ["-std=gnu++11", "-fno-exceptions", "-fno-threadsafe-statics"];

/** Builds a sketch for an Uno with the Arduino IDE's flags. Gives its image and its size. */
export function buildSketch(sketch, files = {}, flags = []) {
  return inFolder(
    { ...files, "sketch.cpp": `#include <Arduino.h>\n${sketch}` },
    async (cwd, read) => {
      const sources = ["sketch.cpp", ...CORE, ...(sketch.includes("<Wire.h>") ? WIRE_CORE : [])];
      const objects = await Promise.all(sources.map(async (source, n) => {
        const own = existsSync(join(cwd, source))
          ? ["-Wall", "-Wextra", "-Werror", ...flags]
          : ["-w"];
        const language = source.endsWith(".c") ? ["-std=gnu11"] : CPP;
        await execCleanly(
          "avr-gcc",
          [...FLAGS, ...language, ...own, "-c", source, "-o", `${n}.o`],
          { cwd },
        );
        return `${n}.o`;
      }));
      await execCleanly(
        "avr-gcc",
        [...FLAGS, "-w", "-Wl,--gc-sections", ...objects, "-o", "a.elf"],
        { cwd },
      );
      await execCleanly("avr-objcopy", ["-O", "ihex", "a.elf", "a.hex"], { cwd });
      return { hex: read("a.hex"), ...await avrSize("a.elf", cwd) };
    },
  );
}
