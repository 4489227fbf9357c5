import assert from "node:assert/strict";
import { check, emitC, starter } from "../../../mod.ts";
import { starters } from "../../../lib/project/starters.ts";
import { ARDUINO_TOOLS, buildSketch } from "../../support/arduino.ts";
import { runSteps } from "../../support/c.ts";
import { build, onlyFault, shown, yaml } from "../../support/display.ts";
import { importGenerated } from "../../support/module.ts";
import { testWith } from "../../support/tools.ts";
import { Wire } from "../../support/wire.ts";

const CHIPS = ["pcf8574", "mcp23008"];
const SCREENS = { a: ["{bell} First screen", "x y z {lock}"], b: ["{sun}{moon} Second", "{bell}"] };
const projectOn = (display) => ({ display: { size: "16x2", ...display }, screens: SCREENS });
const dotsOf = (screen) => shown(projectOn({}), screen).dots();

/** Prints its calls for `Wire.call`. Of transfer number `lose`, only `keep` bytes arrive. */
const LOSSY_BUS = `static int lose = -1, keep, unplugged;
void ui_delay_us(uint16_t us) { printf("[\\"wait\\",%d]\\n", us); }
void ui_i2c_write(uint8_t address, const uint8_t *bytes, uint8_t count) {
  int i, lost = unplugged || lose-- == 0;
  printf("[\\"i2c\\",%d", address);
  for (i = 0; i < count && (!lost || i < keep); i++) printf(",%d", bytes[i]);
  puts("]");
  if (lost) ui_i2c_failed();
}`;

async function callsOf(header, steps) {
  const outputs = await runSteps(header, LOSSY_BUS, steps);
  return outputs.map((text) => text.split("\n").filter(Boolean).map((line) => JSON.parse(line)));
}

const transfersIn = (calls) => calls.filter(([name]) => name === "i2c").map((c) => c.slice(2));
const bytesIn = (writes) => writes.map(({ bytes }) => [...bytes]);

const PACES = [{ i2c_khz: 100 }, {}, { i2c_khz: 1000 }];

Deno.test("transfers of every size draw the screen in time, on both expanders", () => {
  // A build replays its screens on the slowest display, and fails on a wrong dot or a finding.
  for (let size = 2; size <= 255; size++) {
    for (const bus of CHIPS) {
      const { tables } = build(projectOn({ bus, i2c_max_bytes: size, ...PACES[size % 3] }));
      assert.equal(tables.port.maxBytes, size);
    }
  }
});

for (const bus of CHIPS) {
  testWith(["gcc"], `the key and the macro limit the transfers to a ${bus} alike`, async () => {
    for (const [n, size] of [2, 3, 4, 5, 16, 17, 31, 255].entries()) {
      const display = { bus, ...PACES[(n + 1) % 3] };
      const program = build(projectOn({ ...display, i2c_max_bytes: size }));
      const withMacro = `#define UI_I2C_MAX_BYTES ${size + 1} - 1\n` +
        emitC(build(projectOn(display)));
      const steps = ["ui_begin(); ui_show(0); ui_flush(); ui_show(1); ui_flush();"];
      const [[byKey], [byMacro]] = await Promise.all(
        [emitC(program), withMacro].map((header) => callsOf(header, steps)),
      );
      const ui = (await importGenerated(program)).createUi();
      const writes = [...ui.begin(), ...["a", "b"].flatMap((name) => (ui.show(name), ui.flush()))];
      assert.deepEqual(byMacro, byKey);
      assert.deepEqual(transfersIn(byKey), bytesIn(writes));
      assert.ok(writes.every(({ bytes }) => bytes.length <= size));
      const wire = new Wire(program);
      wire.call(byKey);
      assert.deepEqual([wire.lcd.glass.allDots(), wire.lcd.findings.list()], [dotsOf("b"), []]);
    }
  });

  testWith(["gcc"], `a flush mends what any lost transfer to a ${bus} has done`, async () => {
    const program = build(projectOn({ bus, i2c_max_bytes: 11 }));
    const mendings = ["ui_flush(); ui_flush();", "while (ui_flush_some(5)) {}"];
    const steps = [];
    for (let lose = 0; lose < 50; lose++) {
      for (const keep of [0, 1, 2, 3, 4]) {
        steps.push(`lose = ${lose}; keep = ${keep}; ui_begin(); ui_show(${lose % 2});
${mendings[keep % 2]} lose = -1;`);
      }
    }
    const wire = new Wire(program);
    (await callsOf(emitC(program), steps)).forEach((calls, step) => {
      wire.call(calls);
      const screen = Math.floor(step / 5) % 2 ? "b" : "a";
      assert.deepEqual(wire.lcd.glass.allDots(), dotsOf(screen), steps[step]);
      assert.equal(wire.lcd.backlight, true);
    });
  });
}

testWith(["gcc"], "C and TypeScript mend a display with the same bytes", async () => {
  const program = build(projectOn({ bus: "pcf8574" }));
  const [, mended, after] = await callsOf(emitC(program), [
    "ui_begin(); ui_show(0); ui_flush_some(9); ui_backlight(0); ui_i2c_failed();",
    "ui_flush();",
    "ui_flush();",
  ]);
  const ui = (await importGenerated(program)).createUi();
  ui.begin();
  ui.show("a");
  ui.flushSome(9);
  ui.backlight(false);
  ui.i2cFailed();
  assert.deepEqual(transfersIn(mended), bytesIn(ui.flush()));
  assert.deepEqual([after, ui.flush()], [[], []]);
});

testWith(
  ["gcc"],
  "with no display a flush tries once and never waits, until it is back",
  async () => {
    const program = build(projectOn({ bus: "pcf8574" }));
    const [, lost, flushed, looped, back] = await callsOf(emitC(program), [
      "ui_begin(); ui_show(0); ui_flush();",
      "unplugged = 1; ui_show(1); ui_flush();",
      "ui_flush();",
      "while (ui_flush_some(5)) {}",
      "unplugged = 0; ui_flush();",
    ]);
    const once = ["i2c", 0x27];
    assert.deepEqual([lost, flushed, looped], [[once], [once], [once, once]]);
    const justPoweredOn = new Wire(program);
    justPoweredOn.call(back);
    assert.deepEqual(justPoweredOn.lcd.glass.allDots(), dotsOf("b"));
    assert.deepEqual(justPoweredOn.lcd.findings.list(), []);
  },
);

testWith(ARDUINO_TOOLS, "a sketch that never reports a failure does not pay for it", async () => {
  const header = emitC(build(projectOn({ bus: "pcf8574" })));
  const sketch = `#include <Wire.h>
#define UI_IMPLEMENTATION
#include "ui.h"
void ui_i2c_write(uint8_t address, const uint8_t *bytes, uint8_t count) {
  Wire.beginTransmission(address);
  Wire.write(bytes, count);
  Wire.endTransmission();
}
void ui_delay_us(uint16_t us) { delayMicroseconds(us); }
void setup() { Wire.begin(); ui_begin(); ui_show(0); }
void loop() { ui_flush_some(8); }`;
  const stripped = header
    .replace(/(?<=#define UI_RT_HAS_FAILED ).*/, "0")
    .replaceAll("if (ui_rt_on_failure", "if (0");
  assert.notEqual(stripped, header);
  const [whole, without] = await Promise.all(
    [header, stripped].map((text) => buildSketch(sketch, { "ui.h": text })),
  );
  assert.ok(whole.flash <= without.flash, `${whole.flash} B against ${without.flash} B`);
  assert.equal(whole.ram, without.ram);
});

testWith(["gcc"], "a size that cannot work is refused, as a key and as a macro", async () => {
  for (const size of [1, 256]) {
    onlyFault(projectOn({ bus: "mcp23008", i2c_max_bytes: size }), "bad-value");
    const header = emitC(build(projectOn({ bus: "mcp23008" })));
    await assert.rejects(
      callsOf(`#define UI_I2C_MAX_BYTES ${size}\n${header}`, []),
      /UI_I2C_MAX_BYTES must be a plain number from 2 to 255/,
    );
  }
});

Deno.test("only a project that asks a PCF8574 for more than 100 kHz is warned", () => {
  for (const display of [{ bus: "pcf8574", i2c_khz: 101 }, { backpack: "mjkdz", i2c_khz: 400 }]) {
    const { severity, message } = onlyFault(projectOn(display), "fast-i2c");
    assert.equal(severity, "warning");
    assert.match(message, /^A PCF8574 is specified to 100 kHz/);
  }
  const quiet = [
    { bus: "pcf8574" },
    { bus: "pcf8574", i2c_khz: 100 },
    { bus: "mcp23008", i2c_khz: 1000 },
    { bus: "4-bit", i2c_khz: 400 },
  ];
  for (const display of quiet) assert.deepEqual(check(yaml(projectOn(display))), []);
  assert.match(emitC(build(projectOn({ bus: "pcf8574" }))), /up to 400 kHz[^/]*to 100 kHz/);
});

Deno.test("no starter warns", () => {
  for (const name of Object.keys(starters())) {
    const files = starter(name);
    const readFile = (path) => new TextEncoder().encode(files[path]);
    assert.deepEqual(check(files["lcd.yaml"], { readFile }), [], name);
  }
});
