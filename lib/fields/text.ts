import type { Report } from "../base/diagnostic.ts";
import { quote } from "../base/wording.ts";
import { ASCII, FIRST_ROM_CODE } from "../hardware/rom.ts";
import { CellEncoder } from "../text/cell_encoder.ts";
import type { Cell, Charset } from "../text/charset.ts";
import { clusters } from "../text/spelling.ts";
import type { Block } from "./common/block.ts";
import type { Field } from "./kinds.ts";

const MOST_LISTED = FIRST_ROM_CODE - 1;
const USUAL_LENGTH = 64;

export function textBlock(field: Field, charset: Charset, report: Report): Block {
  const { name, chars, omit, align = "left", cursor = false } = field;
  const width = field.width!;
  const unknown = charset.code(0x3f, "?")!;
  const declared = new Map<string, readonly Cell[]>();
  if (chars) new CellEncoder(charset).set(chars, report);
  for (const { char } of clusters(chars?.value ?? "")) {
    declared.set(char, charset.char(char) ?? [unknown]);
  }

  const alphabet = new Map(declared);
  const standIns = new Map<number, Cell>();
  const required = new Set([...declared.values()].flat().map(({ key }) => key));
  for (const char of ASCII.filter((char) => !declared.has(char))) {
    const code = charset.rom.codeOfChar.get(char);
    const inRom = code === undefined ? unknown : charset.code(code, char)!;
    const cell = omit?.value.includes(char) ? inRom : charset.char(char)?.[0] ?? inRom;
    alphabet.set(char, [cell]);
    if (cell.code === undefined && !required.has(cell.key)) standIns.set(cell.key, inRom);
  }

  const idOf = ({ key, joined }: Cell): number => joined ? -key : key;
  const isListed = ({ code = 0, joined }: Cell): boolean => joined || code < FIRST_ROM_CODE;
  const listed = new Map([...alphabet.values()].flat().filter(isListed).map((c) => [idOf(c), c]));
  const list = [...listed.values()].sort((a, b) => Number(!a.joined) - Number(!b.joined));
  if (list.length > MOST_LISTED) {
    report.error(
      "too-many-glyphs",
      field.place,
      `Field ${quote(name)} needs ${list.length} glyphs: ${list.map((c) => c.label).join(" ")}`,
      'Take characters out of "chars", or put ASCII ones in "omit".',
    );
  }
  const symbolOf = (cell: Cell): number =>
    isListed(cell) ? list.findIndex((other) => idOf(other) === idOf(cell)) + 1 : cell.code!;
  const spellings = [...alphabet].flatMap(([char, cells]) =>
    [...new Set([char, char.normalize("NFD")])].map((text) => [text, cells.map(symbolOf)] as const)
  ).filter(([text, symbols]) => !ASCII.includes(text) || symbols[0] !== text.charCodeAt(0))
    .sort(([a], [b]) => b.length - a.length);

  const room = field.scroll ? field.length ?? USUAL_LENGTH : width;
  const marks = list.filter((cell) => cell.joined).length;
  return {
    name,
    width,
    lists: [list.map((cell) => [cell])],
    alphabet,
    standIns,
    spec: { kind: "text", name, width, height: 1, cursor, room, align, marks, spellings },
  };
}
