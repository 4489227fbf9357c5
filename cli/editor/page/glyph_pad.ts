import { byId, element } from "./dom.ts";

type Rows = readonly number[];
type Tool = (rows: Rows) => Rows;

interface ToolButton {
  readonly label: string;
  readonly key: string;
  readonly apply: Tool;
}

interface Arrow extends ToolButton {
  readonly dx: number;
  readonly dy: number;
}

const WIDTH = 5;
const HEIGHT = 8;
const FULL = 0b11111;
const HINT =
  "Drag to draw. Arrows move, Space flips a dot, and Shift with an arrow shifts the glyph.";

function mirrored(row: number): number {
  let result = 0;
  for (let x = 0; x < WIDTH; x++) result = result << 1 | row >> x & 1;
  return result;
}

const TOOLS: readonly ToolButton[] = [
  { label: "Invert", key: "i", apply: (rows) => rows.map((row) => row ^ FULL) },
  { label: "Mirror", key: "m", apply: (rows) => rows.map(mirrored) },
  { label: "Flip", key: "f", apply: (rows) => rows.toReversed() },
  { label: "Clear", key: "Delete", apply: (rows) => rows.map(() => 0) },
];

// Dots that leave on one side come back on the other, so a shift loses nothing.
const shiftLeft: Tool = (rows) => rows.map((row) => (row << 1 | row >> 4) & FULL);
const shiftRight: Tool = (rows) => rows.map((row) => (row >> 1 | row << 4) & FULL);
const shiftUp: Tool = (rows) => [...rows.slice(1), rows[0]!];
const shiftDown: Tool = (rows) => [rows.at(-1)!, ...rows.slice(0, -1)];

const ARROWS: readonly Arrow[] = [
  { label: "←", key: "ArrowLeft", dx: -1, dy: 0, apply: shiftLeft },
  { label: "↑", key: "ArrowUp", dx: 0, dy: -1, apply: shiftUp },
  { label: "↓", key: "ArrowDown", dx: 0, dy: 1, apply: shiftDown },
  { label: "→", key: "ArrowRight", dx: 1, dy: 0, apply: shiftRight },
];

function neighbourOf(dot: number, { dx, dy }: Arrow): number {
  const x = (dot + dx + WIDTH) % WIDTH;
  const y = (Math.floor(dot / WIDTH) + dy + HEIGHT) % HEIGHT;
  return y * WIDTH + x;
}

function toolButtons(use: (tool: Tool) => void): HTMLElement[] {
  const tools = TOOLS.map(({ label, key, apply }) =>
    element("button", { title: `Key: ${key}`, onclick: () => use(apply) }, label)
  );
  const arrows = ARROWS.map(({ label, key, apply }) => {
    const title = `Shift ${key.replace("Arrow", "").toLowerCase()}`;
    const onclick = (): void => use(apply);
    return element("button", { className: "arrow", title, ariaLabel: title, onclick }, label);
  });
  return [...tools, ...arrows];
}

/** Sets up the grid of dots and its tools, and returns what shows a glyph in it. */
export function glyphPad(onDraw: (rows: Rows, gesture?: unknown) => void): (rows: Rows) => void {
  let rows: Rows = [];
  let stroke: { lit: boolean } | undefined;
  const maskOf = (dot: number): number => 16 >> dot % WIDTH;
  const isLit = (dot: number): boolean => (rows[Math.floor(dot / WIDTH)]! & maskOf(dot)) !== 0;
  const paint = (dot: number, lit: boolean): void => {
    const y = Math.floor(dot / WIDTH);
    if (dot >= 0 && isLit(dot) !== lit) onDraw(rows.with(y, rows[y]! ^ maskOf(dot)), stroke);
  };
  const onKey = (dot: number, event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const arrow = ARROWS.find(({ key }) => key === event.key);
    const tool = arrow ?? TOOLS.find(({ key }) => key === event.key);
    if (!tool) return;
    event.preventDefault();
    if (arrow && !event.shiftKey) dots[neighbourOf(dot, arrow)]!.focus();
    else onDraw(tool.apply(rows));
  };
  const dotButton = (dot: number): HTMLButtonElement =>
    element("button", {
      ariaLabel: `Row ${Math.floor(dot / WIDTH) + 1}, column ${dot % WIDTH + 1}`,
      tabIndex: dot === 0 ? 0 : -1,
      onfocus: () => dots.forEach((other, i) => other.tabIndex = i === dot ? 0 : -1),
      onpointerdown: () => {
        stroke = { lit: !isLit(dot) };
        paint(dot, stroke.lit);
      },
      // A click with no pointer comes from Space or Enter.
      onclick: ({ detail }) => detail === 0 && paint(dot, !isLit(dot)),
      onkeydown: (event) => onKey(dot, event),
    });

  const dots = Array.from({ length: WIDTH * HEIGHT }, (_, dot) => dotButton(dot));
  byId("drawing").append(
    element("div", { id: "dots", role: "group", ariaLabel: "Dots" }, ...dots),
    element("div", { id: "tools" }, ...toolButtons((tool) => onDraw(tool(rows)))),
    element("p", { className: "hint" }, HINT),
  );
  document.onpointermove = ({ clientX, clientY }) => {
    if (!stroke) return;
    const under = document.elementFromPoint(clientX, clientY) as HTMLButtonElement;
    paint(dots.indexOf(under), stroke.lit);
  };
  document.onpointerup = document.onpointercancel = () => stroke = undefined;
  return (shown) => {
    rows = shown;
    dots.forEach((button, dot) => button.ariaPressed = String(isLit(dot)));
  };
}
