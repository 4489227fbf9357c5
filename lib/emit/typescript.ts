import { TEMPLATES } from "../../templates/embedded.ts";
import type { Program } from "../compile/program.ts";
import { initSequence, screenSequence } from "../compile/sequences.ts";
import { rowArt } from "../glyph/bitmap.ts";
import type { Instruction } from "../runtime/instruction.ts";
import { hexByte } from "../wording.ts";
import { banner } from "./banner.ts";
import { comment, wrapItems } from "./comment.ts";

/**
 * Writes a program as a TypeScript module with no imports.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { compile } from "@lcdsmith/lcdsmith";
 *
 * assert.match(emitTypeScript(compile("screens: { home: [Hello] }")), /export const screens/);
 * ```
 */
export function emitTypeScript(program: Program): string {
  return [
    "// deno-fmt-ignore-file",
    comment(banner(program)),
    "",
    TEMPLATES["runtime/instruction.ts"]!.match(/^\/\*\* One write[^]*?^}/m)![0],
    "",
    "/** The CGRAM bytes of each glyph, top row first. */",
    "export const glyphs = {",
    ...program.glyphs.flatMap(({ name, rows }) => [
      `  ${propertyKey(name)}: [`,
      ...rows.map((row) => `    ${hexByte(row)}, // ${rowArt(row)}`),
      "  ],",
    ]),
    "} as const;",
    "",
    "/** Initialises the display from any state. Wait 50 ms after power-on before you send it. */",
    "export const init: readonly Instruction[] = [",
    ...instructionLines(initSequence(program), "  "),
    "];",
    "",
    "/** Each draws its screen, glyphs included, on an initialised display in any state. */",
    "export const screens = {",
    ...program.screens.flatMap((name, index) => [
      `  ${propertyKey(name)}: [`,
      ...instructionLines(screenSequence(program, index), "    "),
      "  ] as readonly Instruction[],",
    ]),
    "} as const;",
    "",
  ].join("\n");
}

/** A JavaScript string literal with nothing invisible in it. */
export function stringLiteral(text: string): string {
  return JSON.stringify(text)
    .replace(/(?! )[\p{C}\p{Z}]/gu, (char) => `\\u{${char.codePointAt(0)!.toString(16)}}`);
}

export function propertyKey(name: string): string {
  // Written plainly, this one would set the object's prototype.
  if (name === "__proto__") return '["__proto__"]';
  return /^[A-Za-z_]\w*$/.test(name) ? name : stringLiteral(name);
}

function instructionLines(instructions: readonly Instruction[], indent: string): string[] {
  const items = instructions.map(({ rs, byte, waitUs, controller }) => {
    const which = controller === undefined ? "" : `, controller: ${controller}`;
    return `{ rs: ${rs}, byte: ${hexByte(byte)}, waitUs: ${waitUs}${which} }`;
  });
  return wrapItems(items, indent, 110);
}
