import type { Program } from "../../compile/program.ts";
import { picks } from "../../runtime/parts.ts";
import type { Tables } from "../../runtime/tables.ts";
import { banner } from "../banner.ts";
import { busConstants, busFiles } from "./bus.ts";
import { bytesOf, commentOf, namedTuple, stringOf } from "./literal.ts";
import { menuConstants, menuFiles } from "./menus.ts";
import { hasNumberStyle, PartWriter } from "./parts.ts";
import { drawingConstants, movingVariables, nameConstants } from "./tables.ts";
import { expandTemplate, type Features } from "./template.ts";

/**
 * Writes a program as one module for MicroPython, CircuitPython and CPython.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { compile } from "@lcdsmith/lcdsmith";
 *
 * assert.match(emitPython(compile("screens: { home: [Hello] }")), /^class Ui/m);
 * ```
 */
export function emitPython(program: Program): string {
  const hasScreens = program.screens.length > 0;
  const head = [
    commentOf(banner(program)),
    `"""${
      hasScreens
        ? "The screens of a character display: see Ui."
        : "Glyphs and texts for a character display."
    }"""`,
    ...hasScreens ? importLines(program.tables) : [],
    "",
    ...glyphLines(program),
    ...stringLines(program),
  ];
  return [head.join("\n"), ...hasScreens ? screenSections(program) : []].join("\n\n\n") + "\n";
}

function importLines({ ownsBus, menus }: Tables): string[] {
  return [
    "",
    ...ownsBus ? ["import time"] : [],
    ...menus ? ["from collections import namedtuple"] : [],
    ...ownsBus || menus ? [""] : [],
    "TYPE_CHECKING = False  # microcontrollers have no typing module",
    "if TYPE_CHECKING:",
    `    from typing import Any, Callable, ${menus ? "Iterable, " : ""}Sequence`,
    "",
    "    Reading = Callable[[list[Any]], Any]  # works a number out of the values of all variables",
  ];
}

function dictionary(entries: readonly (readonly [string, string])[], indent = ""): string {
  if (entries.length === 0) return "{}";
  return ["{", ...entries.map(([key, value]) => `${indent}    ${key}: ${value},`), `${indent}}`]
    .join("\n");
}

function glyphLines({ glyphs }: Program): string[] {
  return [
    "# The CGRAM bytes of each glyph, top row first.",
    `GLYPHS: "dict[str, bytes]" = ${
      dictionary(glyphs.map(({ name, rows }) => [stringOf(name), bytesOf(rows)]))
    }`,
  ];
}

function stringLines({ strings }: Program): string[] {
  if (strings.length === 0) return [];
  const byLanguage = (entriesOf: (set: Program["strings"][number]) => [string, string][]): string =>
    dictionary(
      strings.map((
        set,
      ) => [stringOf(set.language || "default"), dictionary(entriesOf(set), "    ")]),
    );
  return [
    "",
    "# By language: each message as ROM codes, and the glyph that each slot must hold for them.",
    `MESSAGES = ${
      byLanguage(({ messages }) =>
        messages.map(({ name, bytes }) => [stringOf(name), bytesOf(bytes)])
      )
    }`,
    `MESSAGE_GLYPHS: "dict[str, dict[int, bytes]]" = ${
      byLanguage(({ glyphs }) => glyphs.map(({ slot, rows }) => [String(slot), bytesOf(rows)]))
    }`,
  ];
}

/** In the order in which they need each other while the module loads. */
function screenSections(program: Program): string[] {
  const { tables } = program;
  const { menus } = tables;
  const features = featuresOf(program);
  const template = (name: string): string => expandTemplate(name, features);
  const writer = new PartWriter(tables);
  const parts = namedTuple("_PARTS", tables.parts.map((part) => writer.part(part)), "Any");
  const variables = variableLines(tables, writer);
  return [
    template("const"),
    [...nameConstants(tables), "", ...drawingConstants(program), "", ...busConstants(tables)].join(
      "\n",
    ),
    ...["names", "row", ...[...writer.files].sort()].map(template),
    ...features.PARTS || tables.nested ? [parts.join("\n")] : [],
    variables.join("\n"),
    ...menus ? [template("menus/tables"), menuConstants(menus).join("\n")] : [],
    ...["writer", "painter", "panel"].map(template),
    ...menus ? menuFiles(menus).map((name) => template(`menus/${name}`)) : [],
    `_Base = ${menus ? "_MenuPanel" : "_Panel"}`,
    ...busFiles(tables).map((name) => template(`buses/${name}`)),
  ];
}

function variableLines({ variables }: Tables, writer: PartWriter): string[] {
  const items = variables.flatMap((variable, index) =>
    `${writer.variable(variable)},  ${commentOf(`v[${index}]: ${variable.name}`)}`.split("\n")
  );
  return [
    'def _make_variables() -> "list[Any]":',
    "    return [",
    ...items.map((line) => `        ${line}`),
    "    ]",
  ];
}

/** What `# if NAME` asks in the templates. */
function featuresOf({ tables, display }: Program): Features {
  const { parts, menus, port, serial, colours } = tables;
  return {
    ARROWS: menus?.variables.arrows !== undefined,
    BIG_DIGITS: parts.some((part) => part.kind === "number" && part.pitch > 0),
    COLOURS: colours !== undefined,
    CURSOR: tables.cursorFields.length > 0,
    DRIVER: !tables.ownsBus,
    EDIT_BLINKS: menus?.variables.blink !== undefined,
    EDITS: Boolean(menus?.settings.length),
    I2C: Boolean(port ?? serial),
    LANGUAGES: tables.languages.length > 0,
    LETTERS: tables.plainLetters.length > 0,
    LIGHT_CHIP: colours !== undefined && !colours.pins,
    LISTS: Boolean(menus?.lists.length),
    MENU_ROWS: Boolean(menus?.variables.lines.length),
    MENUS: menus !== undefined,
    MOVING: movingVariables(tables).length > 0,
    NESTED: tables.nested,
    NIBBLES: tables.dataLines === 4,
    NUMBER_STYLES: parts.some(hasNumberStyle),
    PAGES: tables.pages.length > 0,
    PARTS: parts.length > 0,
    PICKS: parts.some(picks),
    PLAIN_BACKLIGHT: tables.ownsBus && !serial && !colours,
    REGISTER: Boolean(port?.lead.length),
    SERIES: tables.variables.some(({ kind }) => kind === "series"),
    SHIELD: tables.buttons !== undefined,
    TEXT_EDITS: Boolean(menus?.settings.some(({ alphabet }) => alphabet)),
    TIMEOUT: menus?.timeout !== undefined,
    TWO_CHIPS: display.geometry.controllers > 1,
  };
}
