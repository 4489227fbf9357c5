import assert from "node:assert/strict";
import { runFirmware } from "../../lib/emulator/avr/mod.ts";
import { compile, emitC, starter } from "../../mod.ts";
import { ARDUINO_TOOLS, buildSketch } from "../support/arduino.ts";
import { withShell } from "../support/command.ts";
import { ROOT, testWith } from "../support/tools.ts";

const PINS = { rs: 12, e: 11, d4: 5, d5: 4, d6: 3, d7: 2 };
const LEVELS = ["-Os", "-O2"];
const BUILDS = LEVELS.flatMap((level) => [{ level, lto: true }, { level, lto: false }]);

async function screenOf(sketch, files, options, build) {
  const { text, findings } = runFirmware((await buildSketch(sketch, files, build)).hex, options);
  assert.deepEqual(findings, []);
  return text.map((row) => row.replace(/\{0x0.}/g, "?"));
}

testWith(
  ARDUINO_TOOLS,
  "the arduino starter is a sketch that runs as it comes, however it is optimised",
  () =>
    withShell({}, async (sh, _, read) => {
      await sh("lcdsmith init arduino panel");
      const files = { "ui.h": read("panel/ui.h") };
      const options = { pins: PINS, size: "16x2", timeMs: 1100 };
      for (const build of BUILDS) {
        const [first] = await screenOf(read("panel/panel.ino"), files, options, build);
        assert.equal(first, "? Up         1 s");
      }
    }),
);

const blocksOf = (page, kind) =>
  Deno.readTextFileSync(ROOT + page).split("```" + kind).slice(1).map((rest) =>
    rest.split("```")[0]
  );
const OVER_A_LIBRARY = blocksOf("docs/buses.md", "cpp").find((text) => text.includes("Liquid"));

testWith(ARDUINO_TOOLS, "the README's sketch shows its screen", async () => {
  const program = compile(blocksOf("README.md", "yaml")[0]);
  const [sketch] = blocksOf("README.md", "cpp");
  for (const level of LEVELS) {
    const options = { pins: program.bus.pins, timeMs: 400 };
    const rows = await screenOf(sketch, { "ui.h": emitC(program) }, options, { level });
    assert.equal(rows[1], "? Chamber     46.5°C");
  }
});

testWith(ARDUINO_TOOLS, "the manual's recipe takes the README's menu to `emulate`", async () => {
  const [onPins] = blocksOf("README.md", "yaml");
  const onBackpack = onPins.replace(/pins: .*/, "bus: pcf8574");
  const [recipe] = blocksOf("docs/emulator.md", "bash");
  const atEndOfSetup = "$& ui_press(UI_KEY_SELECT); Serial.begin(9600); EEPROM.read(0);";
  const sketch = blocksOf("README.md", "cpp")[0].replace(/ui_show.*/, atEndOfSetup);
  for (const project of [onPins, onBackpack]) {
    const files = { "lcd.yaml": project, "sketch.ino": `#include <EEPROM.h>${sketch}`, recipe };
    await withShell(files, async (sh) => {
      await sh("lcdsmith build -o ui.h && sh -e recipe");
      const json = await sh("lcdsmith emulate sketch.hex --project lcd.yaml --strict --json");
      assert.match(JSON.parse(json).text[2], /Target +50°C/);
    });
  }
});

testWith(ARDUINO_TOOLS, "LiquidCrystal needs the manual's command() to link at -O2", async () => {
  const files = { "ui.h": emitC(compile("screens: { home: [Pump on] }")) };
  const without = OVER_A_LIBRARY.replace(/^inline void LiquidCrystal::command.*/m, "");
  await buildSketch(without, files, { level: "-Os" });
  await assert.rejects(
    buildSketch(without, files, { level: "-O2" }),
    /undefined reference to `LiquidCrystal::command/,
  );
  for (const level of LEVELS) {
    const rows = await screenOf(OVER_A_LIBRARY, files, { pins: PINS, timeMs: 400 }, { level });
    assert.equal(rows[0].trim(), "Pump on");
  }
});

testWith(ARDUINO_TOOLS, "the library's home() before ui_begin() undoes a shift", async () => {
  const header = emitC(compile("display: { size: 16x2 }\nscreens: { home: [Pump on] }"));
  const rowAfter = async (recovery) => {
    const loop = `void loop() {
  ui_flush(); lcd.scrollDisplayLeft(); lcd.scrollDisplayLeft(); ${recovery} ui_flush(); exit(0);
}`;
    const sketch = OVER_A_LIBRARY.replace(/void loop[^]*/, loop);
    const options = { pins: PINS, size: "16x2", timeMs: 400 };
    return (await screenOf(sketch, { "ui.h": header }, options))[0].trim();
  };
  assert.equal(await rowAfter("ui_begin();"), "mp on");
  assert.equal(await rowAfter("lcd.home(); ui_begin();"), "Pump on");
});

testWith(
  ARDUINO_TOOLS,
  "the arduino-i2c starter needs no library",
  () =>
    withShell({}, async (sh, _, read) => {
      await sh("lcdsmith init arduino-i2c timer && cd timer && lcdsmith build -o ui.h --check");
      const files = { "ui.h": read("timer/ui.h") };
      for (const level of LEVELS) {
        const rows = await screenOf(read("timer/timer.ino"), files, { timeMs: 500 }, { level });
        assert.deepEqual([rows[0].trim(), rows[2].trim().slice(0, 3)], ["? Running for", "█?█"]);
      }
    }),
);

testWith(ARDUINO_TOOLS, "the arduino-i2c starter fits a Wire of 16 bytes, and mends", async () => {
  const files = starter("arduino-i2c");
  const header = { "ui.h": emitC(compile(files["lcd.yaml"])) };
  const unreliable = `#include <Wire.h>
static struct : TwoWire {
  unsigned transfers;
  void beginTransmission(uint8_t to) { TwoWire::beginTransmission(++transfers == 20 ? 0x50 : to); }
  size_t write(const uint8_t *bytes, size_t count) { return TwoWire::write(bytes, min(count, 16)); }
} small;
#define UI_WIRE small
${files["sketch.ino"]}`;
  const [wanted, got] = await Promise.all([
    screenOf(files["sketch.ino"], header, { timeMs: 900 }),
    screenOf(unreliable, header, { timeMs: 900 }),
  ]);
  assert.deepEqual(got, wanted);
});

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

testWith(ARDUINO_TOOLS, "the menu starter opens its menu while the knob is down", async () => {
  const files = starter("menu");
  const pressed = files["sketch.ino"].replace("digitalRead(KNOB)", "millis() < 200");
  const pins = { rs: 8, e: 9, d4: 4, d5: 5, d6: 6, d7: 7 };
  const rows = await screenOf(pressed, { "ui.h": emitC(compile(files["lcd.yaml"])) }, {
    pins,
    timeMs: 400,
  });
  assert.deepEqual([rows[0].trim(), rows[3]], [">Back", " Temp            50C"]);
});
