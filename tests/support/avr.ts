import { execCleanly } from "./tools.ts";

export const AVR = ["-mmcu=atmega328p", "-DF_CPU=16000000UL", "-Os"];

/** Builds `sketch.hex` in `cwd`, and returns its text. */
export async function buildHex(cwd, args) {
  await execCleanly("avr-gcc", [...AVR, "-Wall", "-Werror", ...args, "-o", "sketch.elf"], { cwd });
  await execCleanly("avr-objcopy", ["-O", "ihex", "sketch.elf", "sketch.hex"], { cwd });
  return Deno.readTextFileSync(`${cwd}/sketch.hex`);
}
