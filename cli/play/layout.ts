// What `play` shows, as lines that fit the terminal.
import { plural } from "../../lib/base/wording.ts";
import { formatDiagnostic } from "../../lib/render/diagnostic.ts";
import { type Screenshot, titleOf } from "../../lib/render/screenshots.ts";
import {
  displayWidth,
  drawDots,
  terminalSafe,
  type TerminalStyle,
} from "../../lib/render/terminal.ts";
import type { Session } from "./session.ts";

export type PlayStyle = TerminalStyle | "text";

interface Size {
  readonly columns: number;
  readonly rows: number;
}

/** Those that the title, the events, the fields, a notice and the help need at least. */
const OTHER_LINES = 8;
const MOST_FIELD_LINES = 4;
const LONGEST_VALUE = 30;

export function layOutPlay(
  session: Session,
  file: string,
  size: Size,
  style?: PlayStyle,
): string[] {
  const screenshot = session.screenshot();
  const { columns } = size;
  const top = [`${file}: ${titleOf(screenshot)}`, ...displayLines(screenshot, size, style)];
  const help = helpLines(session);
  const middle = [
    ...session.program.tables.menus ? [eventLine(screenshot.events, columns)] : [],
    ...fieldLines(session, columns),
    ...noticeLines(session, columns),
  ];
  const room = Math.max(0, size.rows - top.length - help.length);
  const lines = [...top, ...middle.slice(0, room), ...help].slice(0, size.rows);
  return lines.map((line) => clipped(terminalSafe(line.replaceAll("\n", " ")), columns));
}

/** In the finest style that fits, unless one is asked for. */
function displayLines({ dots, rows }: Screenshot, size: Size, asked?: PlayStyle): string[] {
  const draw = (style: PlayStyle): string[] =>
    style === "text" ? rows.map((row) => `|${row}|`) : drawDots(dots, style).split("\n");
  if (asked) return draw(asked);
  const fits = (lines: string[]): boolean =>
    displayWidth(lines[0]!) <= size.columns && lines.length + OTHER_LINES <= size.rows;
  return [draw("blocks"), draw("braille")].find(fits) ?? draw("text");
}

function eventLine(events: readonly string[], columns: number): string {
  const latest = events.slice(-columns);
  const lineOf = (): string => `Events: ${latest.join(" ") || "none yet"}`;
  while (latest.length > 1 && lineOf().length > columns) latest.shift();
  return lineOf();
}

/** The chosen one is in brackets, and always among them. */
function fieldLines(session: Session, columns: number): string[] {
  const lines: string[] = [];
  let chosenLine = 0;
  session.fields.forEach((variable, index) => {
    const isChosen = index === session.field;
    const value = isChosen && session.typed !== undefined
      ? `${session.typed.slice(-LONGEST_VALUE)}_`
      : clipped(session.valueOf(variable), LONGEST_VALUE);
    const item = isChosen ? `[${variable.name}=${value}]` : ` ${variable.name}=${value} `;
    if (lines.length > 0 && displayWidth(lines.at(-1) + item) <= columns) {
      lines[lines.length - 1] += item;
    } else lines.push(item);
    if (isChosen) chosenLine = lines.length - 1;
  });
  const first = chosenLine - chosenLine % MOST_FIELD_LINES;
  return lines.slice(first, first + MOST_FIELD_LINES);
}

function noticeLines({ notice, diagnostics }: Session, columns: number): string[] {
  const worst = diagnostics.find(({ severity }) => severity === "error") ?? diagnostics[0];
  const more = diagnostics.length > 1
    ? [`And ${plural(diagnostics.length - 1, "other")}: run lcdsmith check.`]
    : [];
  const problem = worst ? formatDiagnostic({ ...worst, excerpt: undefined }).split("\n") : [];
  const inPieces = new RegExp(`.{1,${columns}}`, "gu");
  return [notice, ...problem, ...more].flatMap((line) => line.match(inPieces) ?? []);
}

function helpLines({ program, fields, typed }: Session): string[] {
  if (typed !== undefined) return ["Type a value as it shows. Enter sets it, Esc leaves it."];
  const keys = [
    program.screens.length > 1 && "s screen",
    program.languages.length > 1 && "l language",
    fields.length > 0 && "Tab field   + - change it   = type it",
    "q quit",
  ];
  const ofMenus = program.tables.menus
    ? ["Up, Down move   Enter selects   Backspace or Esc goes back"]
    : [];
  return [...ofMenus, keys.filter(Boolean).join("   ")];
}

function clipped(text: string, columns: number): string {
  const chars = [...text].slice(0, columns);
  while (displayWidth(chars.join("")) > columns) chars.pop();
  return chars.join("");
}
