import { hexByte } from "../../base/wording.ts";
import type { Program } from "../../compile/program.ts";
import { initSequence, screenSequence } from "../../compile/sequences.ts";
import { rowArt } from "../../glyph/bitmap.ts";
import type { Instruction } from "../../runtime/instruction.ts";
import { banner } from "../banner.ts";
import { comment, wrapItems } from "../comment.ts";
import { dataLiteral, propertyKey } from "../js_literal.ts";
import { stringData } from "../string_data.ts";
import { panelLines } from "./create_ui.ts";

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
  const powerOnMs = program.tables.start.powerOnUs / 1000;
  return [
    "// deno-fmt-ignore-file",
    comment(banner(program)),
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
    `/** Initialises the display from any state. Wait ${powerOnMs} ms after power-on before you send it. */`,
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
    ...Object.entries(stringData(program)).map(([name, data]) =>
      `export const ${name} = ${dataLiteral(data)} as const;\n`
    ),
    ...panelLines(program.tables),
    "",
  ].join("\n");
}

function instructionLines(instructions: readonly Instruction[], indent: string): string[] {
  const items = instructions.map(({ rs, byte, waitUs, controller, nibble }) => {
    const which = controller === undefined ? "" : `, controller: ${controller}`;
    return `{ rs: ${rs}, byte: ${hexByte(byte)}, waitUs: ${waitUs}${which}${
      nibble ? ", nibble: true" : ""
    } }`;
  });
  return wrapItems(items, indent, 110);
}
