import { icons as allIcons } from "../../lib/glyph/icons.ts";
import { OptionError } from "../../lib/base/diagnostic.ts";
import { groupBy } from "../../lib/base/group_by.ts";
import { quote } from "../../lib/base/wording.ts";
import { drawCells, type TerminalStyle } from "../../lib/render/terminal.ts";
import { printJson, printLines } from "../io/terminal.ts";

const PER_LINE = 4;
const COLUMN_WIDTH = 19;

export function icons(word = "", flags: { json?: boolean; style?: TerminalStyle }): void {
  const glyphs = allIcons().filter(({ name }) => name.includes(word.toLowerCase()));
  if (glyphs.length === 0) throw new OptionError(`No icon has ${quote(word)} in its name`);
  if (flags.json) return printJson({ glyphs });
  const style = flags.style ?? "blocks";
  const cards = glyphs.map(({ name, rows }) => [`{${name}}`, ...drawCells([rows], style), ""]);
  const groups = groupBy(cards, (_, index) => Math.floor(index / PER_LINE));
  printLines([...groups.values()].flatMap(sideBySide));
}

function sideBySide(cards: readonly string[][]): string[] {
  const lineAt = (y: number): string => cards.map((card) => card[y]!.padEnd(COLUMN_WIDTH)).join("");
  return cards[0]!.map((_, y) => lineAt(y).trimEnd());
}
