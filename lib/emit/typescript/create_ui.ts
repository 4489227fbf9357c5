import { TEMPLATES } from "../../../templates/embedded.ts";
import type { Tables } from "../../runtime/tables.ts";
import type { Variable } from "../../runtime/variables.ts";
import { dataLiteral, propertyKey, stringLiteral } from "../js_literal.ts";
import { hasSetter } from "../setters.ts";

/** In the order in which they need each other. */
const RUNTIME = [
  "instruction",
  "commands",
  "variables",
  "reading",
  "number",
  "parts",
  "menu_tables",
  "tables",
  "text",
  "state",
  "row_cells",
  "draw_parts",
  "draw",
  "instruction_writer",
  "painter",
  "panel",
];
const MENU_RUNTIME = ["codes", "window", "edit", "navigator", "input", "saving", "menu_panel"];
const PUBLIC_TYPES =
  /^export (?!(?:interface|type) (?:Instruction|I2cWrite|CursorStyle|Key|ListSource|Restored)\b)/gm;

/** `createUi`, its types, and a copy of lib/runtime/ for it to run on. */
export function panelLines(tables: Tables): string[] {
  if (tables.screens.length === 0) return [runtimeFile("instruction")];
  const { screens, languages, variables, cursorFields, menus } = tables;
  const { link, files: ofLink } = linkOf(tables);
  const write = ofLink.length > 0 ? "I2cWrite" : "Instruction";
  const panel = menus ? "MenuPanel" : "Panel";
  const typeArguments = [write, "Screen", "Language", "Values", union(cursorFields)];
  if (menus) typeArguments.push("MenuEvent", union(menus.lists.map(({ name }) => name)));
  const ofMenus = menus ? MENU_RUNTIME.map((name) => `menus/${name}`) : [];
  return [
    `export type Screen = ${union(screens)};`,
    `export type Language = ${union(languages)};`,
    "",
    "/** What each field takes. */",
    `export type Values = ${valuesType(variables.filter(hasSetter))};`,
    "",
    ...menus ? [`export type MenuEvent = ${union(menus.events)};`] : [],
    `export type Ui = ${panel}<${typeArguments.join(", ")}>;`,
    "",
    "/** A display whose screen, language and values can change. Make one for each display. */",
    "export function createUi(): Ui {",
    `  return new ${panel}(TABLES, ${link});`,
    "}",
    "",
    `const TABLES: Tables = ${dataLiteral(tables)};`,
    ...[...RUNTIME, ...ofMenus, ...ofLink].map(runtimeFile),
  ];
}

/** The expression that makes the link, and the files that it needs. */
function linkOf({ port, serial, colours }: Tables): { link: string; files: string[] } {
  if (!port && !serial) {
    return { link: "{ setUp: () => [], write: (sent) => [...sent] }", files: [] };
  }
  const link = port ? "new BackpackPort(TABLES)" : "new SerialPort(TABLES)";
  const files = ["i2c_write", port ? "backpack" : "serial"];
  if (!colours) return { link, files };
  return { link: `new ColourLink(TABLES, ${link})`, files: [...files, "colour"] };
}

function union(names: readonly string[]): string {
  return names.map(stringLiteral).join(" | ") || "never";
}

function valuesType(variables: readonly Variable[]): string {
  if (variables.length === 0) return "Record<never, never>";
  const members = variables.map((variable) =>
    `  ${propertyKey(variable.name)}: ${valueType(variable)};\n`
  );
  return `{\n${members.join("")}}`;
}

function valueType(variable: Variable): string {
  switch (variable.kind) {
    case "number":
      return variable.nullable ? "number | null" : "number";
    case "series":
      return "readonly (number | null)[]";
    case "option":
      return variable.animated ? "number" : `${union(variable.options)} | number`;
    case "text":
      return "string";
  }
}

/** Without its imports. Only the public types are exported. */
function runtimeFile(name: string): string {
  const source = TEMPLATES[`runtime/${name}.ts`]!;
  const lastImport = [...source.matchAll(/^(?:import .*|}) from ".*";$/gm)].at(-1);
  const code = source.slice(lastImport ? lastImport.index + lastImport[0].length : 0);
  return `\n${code.replace(PUBLIC_TYPES, "").trim()}`;
}
