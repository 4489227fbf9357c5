import assert from "node:assert/strict";
import { readValue } from "../../lib/render/values.ts";
import { compile, emitC, encode, preview, romChart } from "../../mod.ts";
import { sentByC } from "../support/c.ts";
import { inC } from "../support/calls.ts";
import { junkDisplay } from "../support/display.ts";
import { EXAMPLES } from "../../tasks/examples.ts";
import { importGenerated } from "../support/module.ts";
import { testWith, testWithReference } from "../support/tools.ts";

const ROM = new Map(romChart().map(({ code, rows }) => [code, rows.slice(0, 8)]));

function dotsOf(char) {
  const height = " ▁▂▃▄▅▆▇█".indexOf(char);
  if (height >= 0) return Array.from({ length: 8 }, (_, y) => 8 - y <= height ? 0x1f : 0);
  const { bytes, glyphs } = encode(char);
  return glyphs[0]?.rows ?? ROM.get(bytes[0]);
}

function callsFor({ values }, program) {
  const raw = (name, text) =>
    readValue(program.tables.variables.find((variable) => variable.name === name), text, program);
  return [...Object.entries(values).map(([name, text]) => ["set", name, raw(name, text)]), [
    "flush",
  ]];
}

Deno.test("the manual has twelve real screens, with 32 frames", () => {
  assert.deepEqual([EXAMPLES.length, EXAMPLES.flatMap(({ frames }) => frames).length], [12, 32]);
});

testWithReference("the manual's frames are those that the real screens ask for", (path) => {
  const sections = Deno.readTextFileSync(path("real-screens.md")).split(/^## /m).slice(1);
  const withoutMenus = sections.filter((section) => !/^[678]\./.test(section));
  assert.deepEqual(
    EXAMPLES.map(({ frames }) => frames.flatMap(({ rows }) => rows)),
    withoutMenus.map((section) => section.match(/(?<=^\|).*(?=\|$)/gm)),
  );
});

for (const { title, project, frames } of EXAMPLES) {
  testWith(
    ["gcc"],
    `${title}: C and TypeScript show every frame, and send only what changed`,
    async () => {
      const program = compile(project);
      assert.deepEqual(program.warnings, []);
      const steps = frames.map((frame) => callsFor(frame, program));
      steps[0].unshift(["begin"], ["show", program.screens[0]]);
      const fromC = await sentByC(emitC(program), steps.map((calls) => calls.map(inC).join("\n")));
      const ui = (await importGenerated(program)).createUi();
      const lcd = junkDisplay({ size: program.display.geometry.name });

      frames.forEach(({ rows }, index) => {
        const fromTs = steps[index].flatMap(([name, ...args]) => ui[name](...args) ?? []);
        assert.deepEqual(fromTs.map(({ rs, byte }) => ({ rs, byte })), fromC[index]);
        const before = lcd.state().rows.flat();
        const written = cellsWritten(lcd, fromC[index]);
        assert.deepEqual(lcd.dots(), rows.map((row) => [...row].map(dotsOf)), `frame ${index + 1}`);
        const after = lcd.state().rows.flat();
        const changed = after.filter((code, cell) => code !== before[cell]);
        // A cell that waits for a slot to be reloaded is blank in between.
        const waiting = changed.filter((code) => code < 8);
        if (index === 0) return;
        assert.ok(written >= changed.length && written <= changed.length + waiting.length);
      });
    },
  );

  Deno.test(`${title}: the preview gives every frame as text`, () => {
    const program = compile(project);
    const values = {};
    for (const frame of frames) {
      Object.assign(values, frame.values);
      const [, ...rows] = preview(program, { values, style: "text" }).trimEnd().split("\n");
      assert.deepEqual(rows, frame.rows.map((row) => `|${row}|`));
    }
  });
}

/** Plays the instructions, and counts the bytes that went to DDRAM. */
function cellsWritten(lcd, instructions) {
  let inDdram = true;
  let count = 0;
  for (const { rs, byte } of instructions) {
    lcd.write(rs, byte);
    if (rs === 0 && byte >= 0x40) inDdram = byte >= 0x80;
    if (rs === 1 && inDdram) count++;
  }
  return count;
}
