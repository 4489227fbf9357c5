import { byId, element } from "./dom.ts";

type Rows = readonly number[];
type Tool = (rows: Rows) => Rows;

const [WIDTH, HEIGHT, FULL] = [5, 8, 31];

const TOOLS: readonly (readonly [label: string, key: string, tool: Tool])[] = [
  ["Invert", "i", (rows) => rows.map((row) => row ^ FULL)],
  [
    "Mirror",
    "m",
    (rows) => rows.map((row) => [0, 1, 2, 3, 4].reduce((all, x) => all << 1 | row >> x & 1, 0)),
  ],
  ["Flip", "f", (rows) => rows.toReversed()],
  ["Clear", "Delete", (rows) => rows.map(() => 0)],
];

/** Dots that leave on one side come back on the other, so a shift loses nothing. */
const ARROWS: Readonly<
  Record<string, readonly [sign: string, dx: number, dy: number, tool: Tool]>
> = {
  ArrowLeft: ["←", -1, 0, (rows) => rows.map((row) => (row << 1 | row >> 4) & FULL)],
  ArrowUp: ["↑", 0, -1, (rows) => [...rows.slice(1), rows[0]!]],
  ArrowDown: ["↓", 0, 1, (rows) => [rows.at(-1)!, ...rows.slice(0, -1)]],
  ArrowRight: ["→", 1, 0, (rows) => rows.map((row) => (row >> 1 | row << 4) & FULL)],
};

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

  const dots: HTMLButtonElement[] = Array.from(
    { length: WIDTH * HEIGHT },
    (_, dot) =>
      element("button", {
        ariaLabel: `Row ${Math.floor(dot / WIDTH) + 1}, column ${dot % WIDTH + 1}`,
        tabIndex: dot === 0 ? 0 : -1,
        onfocus: () => dots.forEach((other, i) => other.tabIndex = i === dot ? 0 : -1),
        onpointerdown: () => paint(dot, (stroke = { lit: !isLit(dot) }).lit),
        // A click with no pointer comes from Space or Enter.
        onclick: ({ detail }) => detail === 0 && paint(dot, !isLit(dot)),
        onkeydown: (event) => {
          const [, dx = 0, dy = 0, shift] = ARROWS[event.key] ?? [];
          const tool = event.shiftKey && shift || TOOLS.find(([, key]) => key === event.key)?.[2];
          if (event.ctrlKey || event.metaKey || event.altKey || !tool && !shift) return;
          event.preventDefault();
          if (tool) return onDraw(tool(rows));
          const y = (Math.floor(dot / WIDTH) + dy + HEIGHT) % HEIGHT;
          dots[y * WIDTH + (dot + dx + WIDTH) % WIDTH]!.focus();
        },
      }),
  );
  byId("dots").append(...dots);
  document.onpointermove = ({ clientX, clientY }) =>
    stroke &&
    paint(
      dots.indexOf(document.elementFromPoint(clientX, clientY) as HTMLButtonElement),
      stroke.lit,
    );
  document.onpointerup = document.onpointercancel = () => stroke = undefined;

  byId("tools").append(
    ...TOOLS.map(([label, key, tool]) =>
      element("button", { title: `Key: ${key}`, onclick: () => onDraw(tool(rows)) }, label)
    ),
    ...Object.entries(ARROWS).map(([key, [sign, , , tool]]) => {
      const title = `Shift ${key.slice(5).toLowerCase()}`;
      return element("button", {
        className: "arrow",
        title,
        ariaLabel: title,
        onclick: () => onDraw(tool(rows)),
      }, sign);
    }),
  );
  return (shown) => {
    rows = shown;
    dots.forEach((button, dot) => button.ariaPressed = String(isLit(dot)));
  };
}
