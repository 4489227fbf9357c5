import { TEMPLATES } from "../../templates/embedded.ts";
import { pick } from "../base/options.ts";

export const SCHEMA_FILE = "lcd.schema.json";

/** The files of each starter project, by their paths in it. */
export function starters(): Record<string, Record<string, string>> {
  const found: Record<string, Record<string, string>> = {};
  for (const [path, text] of Object.entries(TEMPLATES)) {
    const [, name, file] = path.match(/^starters\/([^/]+)\/(.+)/) ?? [];
    if (!name || !file) continue;
    found[name] ??= {};
    found[name][file] = text;
  }
  return found;
}

/**
 * Gives the files of a starter project, by their paths in it. Its `lcd.yaml` links the JSON Schema
 * beside it.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { check } from "@lcdsmith/lcdsmith";
 *
 * assert.deepEqual(check(starter()["lcd.yaml"]!), []);
 * ```
 */
export function starter(name = "hello"): Record<string, string> {
  const files = pick("template", starters(), name);
  return {
    ...files,
    "lcd.yaml": `# yaml-language-server: $schema=${SCHEMA_FILE}\n${files["lcd.yaml"]}`,
    [SCHEMA_FILE]: TEMPLATES[SCHEMA_FILE]!,
  };
}

const LONGEST_SKETCH_NAME = 63;
const RESERVED_BY_WINDOWS = /^(?:CON|PRN|AUX|NUL|COM\d|LPT\d)(?=\.|$)/i;

/** The name itself if Arduino's sketch specification allows it, or else the nearest that it does. */
export function sketchNameFor(name: string): string {
  const unaccented = name.normalize("NFD").replace(/\p{M}/gu, "");
  if (!/\w/.test(unaccented)) return "sketch";
  return unaccented
    .replace(/[^\w.-]+/g, "_")
    .replace(/^[.-]/, "_")
    .replace(RESERVED_BY_WINDOWS, "$&_")
    .slice(0, LONGEST_SKETCH_NAME)
    .replace(/\.$/, "_");
}
