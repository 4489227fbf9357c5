import type { Program } from "../compile/program.ts";
import { initSequence, screenSequence } from "../compile/sequences.ts";
import { stringData } from "./string_data.ts";

/**
 * Writes a program as JSON, with the `glyphs`, `init` and `screens` of the TypeScript module.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { compile, Emulator } from "@lcdsmith/lcdsmith";
 *
 * const { init, screens } = JSON.parse(emitJson(compile("screens: { home: [Hello] }")));
 * assert.equal(new Emulator().run([...init, ...screens.home]).text()[0]?.trim(), "Hello");
 * ```
 */
export function emitJson(program: Program): string {
  const { geometry, rom, module, controller } = program.display;
  return formatJson({
    display: {
      size: geometry.name,
      columns: geometry.columns,
      rows: geometry.rows.length,
      rom: rom.name,
      module: module?.name,
      controller,
      bus: program.bus.name,
    },
    glyphs: Object.fromEntries(program.glyphs.map(({ name, rows }) => [name, rows])),
    ...stringData(program),
    init: initSequence(program),
    screens: Object.fromEntries(
      program.screens.map((name, i) => [name, screenSequence(program, i)]),
    ),
  }) + "\n";
}

/** JSON with each innermost list or object on one line. */
export function formatJson(value: unknown, indent = ""): string {
  const isNested = (item: unknown): item is object => typeof item === "object" && item !== null;
  if (!isNested(value) || !Object.values(value).some(isNested)) return JSON.stringify(value);
  const isList = Array.isArray(value);
  const lines = Object.entries(value).filter(([, item]) => item !== undefined).map(([key, item]) =>
    `${indent}  ${isList ? "" : `${JSON.stringify(key)}: `}${formatJson(item, `${indent}  `)}`
  );
  return `${isList ? "[" : "{"}\n${lines.join(",\n")}\n${indent}${isList ? "]" : "}"}`;
}
