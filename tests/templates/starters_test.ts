import assert from "node:assert/strict";
import { runFirmware } from "../../lib/emulator/avr/mod.ts";
import { ARDUINO_TOOLS, buildSketch } from "../support/arduino.ts";
import { withShell } from "../support/command.ts";
import { ROOT, testWith } from "../support/tools.ts";

const PINS = { rs: 12, e: 11, d4: 5, d5: 4, d6: 3, d7: 2 };

async function screenOf(sketch, files, options) {
  const { text, findings } = runFirmware((await buildSketch(sketch, files)).hex, options);
  assert.deepEqual(findings, []);
  return text.map((row) => row.replace(/\{0x0.}/g, "?"));
}

testWith(
  ARDUINO_TOOLS,
  "the arduino starter is a sketch that runs as it comes",
  () =>
    withShell({}, async (sh, _, read) => {
      await sh("lcdsmith init arduino panel");
      const library = Deno.readTextFileSync(`${ROOT}tests/support/LiquidCrystal.h`);
      const files = { "ui.h": read("panel/ui.h"), "LiquidCrystal.h": library };
      const [first] = await screenOf(read("panel/panel.ino"), files, {
        pins: PINS,
        size: "16x2",
        timeMs: 1100,
      });
      assert.equal(first, "? Up         1 s");
    }),
);

testWith(
  ARDUINO_TOOLS,
  "the arduino-i2c starter needs no library",
  () =>
    withShell({}, async (sh, _, read) => {
      await sh("lcdsmith init arduino-i2c timer && cd timer && lcdsmith build -o ui.h --check");
      const rows = await screenOf(read("timer/timer.ino"), { "ui.h": read("timer/ui.h") }, {
        timeMs: 500,
      });
      assert.deepEqual([rows[0].trim(), rows[2].trim().slice(0, 3)], ["? Running for", "█?█"]);
    }),
);

testWith(
  [...ARDUINO_TOOLS, "python3"],
  "the platformio script writes the header that its sketch needs",
  () =>
    withShell({
      "pio.py": `import os, runpy, sys, types
env = types.SimpleNamespace(subst=lambda _: os.path.abspath("p"), Exit=sys.exit)
runpy.run_path("p/build_ui.py", {"Import": lambda _: None, "env": env})`,
    }, async (sh, _, read) => {
      await sh("lcdsmith init platformio p && python3 pio.py");
      const options = { pins: PINS, size: "16x2", timeMs: 1000 };
      const rows = await screenOf(
        read("p/src/main.cpp"),
        { "ui.h": read("p/include/ui.h") },
        options,
      );
      assert.equal(rows[1], "? title that is ");
    }),
);

testWith(
  ["make", "avr-gcc"],
  "the make starter builds, passes its test, and follows its inputs",
  () =>
    withShell({ "more.h": "char dot[8] = {0, 0, 4, 0, 0, 0, 0, 0};" }, async (sh) => {
      assert.match(await sh("lcdsmith init make && make test"), /No findings/);
      await sh("echo 'glyph_files: more.h' >> lcd.yaml && make && make -q");
      assert.match(await sh("sed -i s/4/6/ more.h && make"), /Wrote ui\.h[^]*avr-gcc/);
    }),
);

testWith(
  ["cmake", "make", "gcc"],
  "the cmake starter builds, and follows its catalogue",
  () =>
    withShell({}, async (sh) => {
      const run = "cmake --build build >/dev/null && build/panel | lcdsmith emulate - --size 20x2";
      assert.match(await sh(`lcdsmith init cmake && cmake -B build && ${run}`), /Tür ist offen/);
      assert.match(await sh(`sed -i s/offen/auf/ texts.csv && ${run}`), /Tür ist auf/);
    }),
);

Deno.test("the deno starter type-checks and runs", () =>
  withShell({}, async (sh) => {
    assert.match(
      await sh("lcdsmith init deno && deno task -q start && deno check -q main.ts"),
      /Load +57%/,
    );
  }));
