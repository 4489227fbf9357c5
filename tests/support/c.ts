import { join } from "node:path";
import { execCleanly, inFolder } from "./tools.ts";

export const STRICT = [
  "-Wall",
  "-Wextra",
  "-pedantic",
  "-Werror",
  "-Wconversion",
  "-Wshadow",
  "-Wcast-qual",
  "-Wundef",
];
export const C99 = ["gcc", "-std=c99", "-Wmissing-prototypes"];
export const CPP11 = ["g++", "-std=c++11", "-x", "c++"];

/** Compiles the `.c` files among `files` with warnings as errors, and returns what they print. */
export function runC(files, [compiler, ...flags] = C99) {
  return inFolder(files, async (cwd) => {
    const sources = Object.keys(files).filter((name) => name.endsWith(".c"));
    await execCleanly(compiler, [...flags, ...STRICT, "-O1", ...sources, "-o", "test"], { cwd });
    return await execCleanly(join(cwd, "test"), []);
  });
}

/** A `ui_send` that prints `rs byte controller`. */
export function printingSend(header, prefix = "ui") {
  return header.includes("uint8_t controller, uint8_t is_data")
    ? `void ${prefix}_send(uint8_t c, uint8_t rs, uint8_t b) { printf("%d %d %d\\n", rs, b, c); }`
    : `void ${prefix}_send(uint8_t rs, uint8_t b) { printf("%d %d\\n", rs, b); }`;
}

export function parseSent(text) {
  return text.split("\n").filter(Boolean).map((line) => {
    const [rs, byte, controller] = line.split(" ").map(Number);
    return controller === undefined ? { rs, byte } : { rs, byte, controller };
  });
}

/** Runs each step's C statements in turn over the functions in `bus`, and returns what each printed. */
export async function runSteps(header, bus, steps, compiler) {
  const main = `#include <stdio.h>
#define UI_IMPLEMENTATION
#include "ui.h"
${bus}
int main(void) {
${steps.map((step) => `${step}\nputs("step");`).join("\n")}
return 0;
}
`;
  const output = await runC({ "ui.h": header, "main.c": main }, compiler);
  return output.split("step\n").slice(0, -1);
}

/** The instructions that each step sent. */
export async function sentByC(header, steps, compiler) {
  return (await runSteps(header, printingSend(header), steps, compiler)).map(parseSent);
}

/** The bytes of flash and of static RAM in an AVR image. */
export async function avrSize(file, cwd) {
  const [text, data, bss] = (await execCleanly("avr-size", [file], { cwd })).match(/\d+/g).map(
    Number,
  );
  return { flash: text + data, ram: data + bss };
}
