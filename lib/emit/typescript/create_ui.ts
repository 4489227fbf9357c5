import { TEMPLATES } from "../../../templates/embedded.ts";
import type { FieldSpec, Tables } from "../../runtime/tables.ts";
import { dataLiteral, propertyKey, stringLiteral } from "../js_literal.ts";

/** In the order in which they need each other. */
const RUNTIME = [
  "instruction",
  "commands",
  "tables",
  "number",
  "text",
  "state",
  "draw",
  "painter",
  "panel",
];
const PUBLIC_TYPES = /^export (?!(?:interface|type) (?:Instruction|I2cWrite|CursorStyle)\b)/gm;

/** `createUi`, its types, and a copy of lib/runtime/ for it to run on. */
export function panelLines(tables: Tables): string[] {
  if (tables.screens.length === 0) return [runtimeFile("instruction")];
  const { screens, languages, fields, port } = tables;
  const editable = fields.filter(({ cursor }) => cursor).map(({ name }) => name);
  const members = fields.map((spec) => `  ${propertyKey(spec.name)}: ${valueType(spec)};\n`);
  const link = port
    ? "new BackpackPort(TABLES)"
    : "{ setUp: () => [], write: (sent) => [...sent] }";
  return [
    `export type Screen = ${union(screens)};`,
    `export type Language = ${union(languages)};`,
    "",
    "/** What each field takes. */",
    `export type Values = ${
      fields.length > 0 ? `{\n${members.join("")}}` : "Record<never, never>"
    };`,
    "",
    `export type Ui = Panel<${port ? "I2cWrite" : "Instruction"}, Screen, Language, Values, ${
      union(editable)
    }>;`,
    "",
    "/** A display whose screen, language and values can change. Make one for each display. */",
    "export function createUi(): Ui {",
    `  return new Panel(TABLES, ${link});`,
    "}",
    "",
    `const TABLES: Tables = ${dataLiteral(tables)};`,
    ...[...RUNTIME, ...(port ? ["backpack"] : [])].map(runtimeFile),
  ];
}

function union(names: readonly string[]): string {
  return names.map(stringLiteral).join(" | ") || "never";
}

function valueType(spec: FieldSpec): string {
  if (spec.kind === "text") return "string";
  return spec.kind === "choice" && !spec.animated ? `${union(spec.options)} | number` : "number";
}

function runtimeFile(name: string): string {
  const source = TEMPLATES[`runtime/${name}.ts`]!;
  const lastImport = [...source.matchAll(/^(?:import .*|}) from ".*";$/gm)].at(-1);
  const code = source.slice(lastImport ? lastImport.index + lastImport[0].length : 0);
  return `\n${code.replace(PUBLIC_TYPES, "").trim()}`;
}
