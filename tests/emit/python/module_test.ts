import assert from "node:assert/strict";
import { ScreenText } from "../../../lib/render/screen_text.ts";
import { compile, emitPython, starter } from "../../../mod.ts";
import { withShell } from "../../support/command.ts";
import { build } from "../../support/display.ts";
import { assertDryerFrame, dryerInPython } from "../../support/dryer.ts";
import { callsOfPython, PYTHON, runPython } from "../../support/python.ts";
import { execCleanly, inFolder, ROOT, testWith } from "../../support/tools.ts";
import { Wire } from "../../support/wire.ts";

const PLATFORMS = ["micropython", "circuitpython", "cpython"];

/** The first row after each step, or what that logged as its result. */
async function shownBy(project, steps, platform) {
  const program = build(project);
  const wire = new Wire(program);
  const logs = await callsOfPython(program, ['ui.begin(); ui.show("s")', ...steps], platform);
  return logs.map((log) => {
    wire.call(log);
    const result = log.find(([kind]) => kind === "result");
    return result ? result[1] : new ScreenText(program).rows(wire.lcd.glass)[0].trimEnd();
  }).slice(1);
}

const failing = (code, error) =>
  `try:\n    ${code}\nexcept ${error} as error:\n    log("result", str(error))`;

Deno.test("the dryer shows all 110 frames from MicroPython, on pins and on I2C", async () => {
  for (const bus of ["4-bit", "pcf8574"]) {
    const { program, steps } = dryerInPython({ bus });
    const wire = new Wire(program);
    const logs = await callsOfPython(program, steps, "micropython");
    logs.forEach((log, frame) => {
      wire.call(log);
      assertDryerFrame(wire.lcd, frame);
    });
    assert.deepEqual([logs.length, wire.lcd.findings.list()], [110, []]);
  }
});

testWith(
  [PYTHON],
  "a number is as it is shown, rounded, and never a reading if it is none",
  async () => {
    const fields = {
      t: { type: "number", width: 5, decimals: 1 },
      wide: { type: "number", width: 11, of: "t" },
      e: { type: "number", width: 2, empty: "--", of: "t" },
    };
    const none = "#####|###########|--";
    const cases = [
      ["21.5", " 21.5|        215|##"],
      ["0.26", "  0.3|          3| 3"],
      ["-0.25", " -0.3|         -3|-3"],
      ["-0.04", "  0.0|          0| 0"],
      ["2", "  2.0|         20|20"],
      ...["None", 'float("nan")', 'float("inf")', '-float("inf")', "1e300"].map((
        value,
      ) => [value, none]),
    ];
    for (const platform of ["micropython", "cpython"]) {
      const steps = cases.map(([value]) => `ui.set("t", ${value}); ui.flush()`);
      assert.deepEqual(
        await shownBy({ fields, screens: { s: ["{t}|{wide}|{e}"] } }, steps, platform),
        cases.map(([, row]) => row),
      );
    }
  },
);

testWith(
  [PYTHON],
  "keywords are names, text stays text, and an unknown name lists the known",
  async () => {
    const text = `"""\\N{x} '`;
    const project = {
      fields: {
        class: { type: "choice", options: { None: "no", def: text.replace(/[{}]/g, "$&$&") } },
        self: { type: "text", width: 4, initial: '"\\' },
      },
      screens: { s: { menu: { import: "{class}{self}" } }, lambda: ["# coding: x"] },
    };
    const steps = [
      'ui.set("class", "def"); ui.flush()',
      'log("result", ui.press("select"))',
      failing('ui.show("x")', "ValueError"),
      failing('ui.set("x", 1)', "ValueError"),
      failing('ui.set("class", "x")', "ValueError"),
      failing('ui.press("left")', "ValueError"),
    ];
    for (const platform of ["micropython", "cpython"]) {
      assert.deepEqual(await shownBy(project, steps, platform), [
        `>${text}"\\`,
        "import",
        "There is no screen 'x'. There are: 's', 'lambda'",
        "There is no field 'x'. There are: 'class', 'self'",
        "There is no option 'x'. There are: 'None', 'def'",
        "There is no key 'left'. There are: 'up', 'down', 'select', 'back'",
      ]);
    }
  },
);

testWith(
  [PYTHON],
  "an OSError reaches the caller, and the next flush mends the display",
  async () => {
    const fields = { n: { type: "number", width: 2 } };
    for (
      const [index, display] of [{ bus: "pcf8574" }, { bus: "mcp23017" }, {
        module: "aqm1602",
        volts: 5,
      }].entries()
    ) {
      const project = {
        display: { ...display, i2c_max_bytes: 7 },
        fields,
        screens: { s: ["ż {n} left"] },
      };
      const steps = Array.from({ length: 12 }, (_, lose) => [
        failing(`i2c.lose = ${lose}; ui.set("n", ${lose}); ui.begin(); ui.flush()`, "OSError"),
        "ui.flush()",
      ]).flat();
      const results = await shownBy(project, steps, PLATFORMS[index]);
      const wanted = steps.map((_, step) =>
        step % 2 ? `ż ${String(step >> 1).padStart(2)} left` : true
      );
      assert.deepEqual(
        results.map((result, step) => step % 2 ? result : /19|ENODEV/.test(result)),
        wanted,
      );
    }
  },
);

testWith([PYTHON], "the shield's buttons are read on every platform", async () => {
  const project = { display: { bus: "mcp23017" }, screens: { s: ["Hi"] } };
  const steps = [0x1f, 0x1d, 0x07, 0].map((levels) =>
    `i2c.levels = ${levels}; log("result", ui.read_keys())`
  );
  for (const platform of PLATFORMS) {
    assert.deepEqual(await shownBy(project, steps, platform), [[], ["select"], ["up", "back"], []]);
  }
});

Deno.test("a project without screens gives its glyphs and messages as bytes", async () => {
  const program = compile("glyphs: { dot: [0, 0, 4, 0, 0, 0, 0, 0] }\nmessages: { hi: 5°ż }");
  const main =
    'import ui\nprint(list(ui.GLYPHS["dot"]), list(ui.MESSAGES["default"]["hi"]), list(ui.MESSAGE_GLYPHS["default"]))';
  assert.equal(
    await runPython({ "ui.py": emitPython(program) }, main, "micropython"),
    "[0, 0, 4, 0, 0, 0, 0, 0] [53, 223, 1] [1]\n",
  );
});

testWith(
  [PYTHON, "pyflakes3", "mypy"],
  "every kind of module passes the linters and the type checker",
  () => {
    const manual = ["examples", "menus", "fields"].flatMap((page) =>
      [...Deno.readTextFileSync(`${ROOT}docs/${page}.md`).matchAll(/^```yaml\n([^]*?)^```/gm)].map((
        [, text],
      ) => text)
    );
    const displays = [{ bus: "8-bit", size: "40x4" }, { size: "40x4" }, { bus: "mcp23017" }, {
      module: "grove-rgb",
    }];
    const programs = [
      ...[
        ...manual,
        starter("menu")["lcd.yaml"],
        starter("pico")["lcd.yaml"],
        "messages: { hi: ż }",
      ].map((text) => compile(text)),
      ...displays.map((display) => build({ display, screens: { s: ["Hi"] } })),
    ];
    const files = Object.fromEntries(
      programs.map((program, index) => [`ui${index}.py`, emitPython(program)]),
    );
    return inFolder(files, async (cwd) => {
      await execCleanly("pyflakes3", [
        ".",
        ...["pico", "raspberry-pi"].map((name) => `${ROOT}templates/starters/${name}`),
        `${ROOT}tests/support`,
      ], {
        cwd,
      });
      // A table's line is as long as its data, but the runtime keeps to 100 columns.
      await execCleanly(PYTHON, ["-m", "pycodestyle", "--ignore=E501,W503,E226", "."], { cwd });
      await execCleanly(PYTHON, [
        "-m",
        "pycodestyle",
        "--select=E501",
        "--max-line-length=100",
        `${ROOT}templates/python`,
      ]);
      await execCleanly("mypy", ["--strict", "--no-warn-return-any", "--python-version=3.9", "."], {
        cwd,
      });
    });
  },
);

testWith(
  [PYTHON],
  "the starters run as they come, on stand-ins for their boards",
  () =>
    withShell({}, async (sh, _, read) => {
      const fakes = Deno.readTextFileSync(`${ROOT}tests/support/fakes.py`);
      const boards = {
        pico: [
          "micropython",
          "Chip +27.0°C$",
          `class Machine:
    Pin = staticmethod(lambda number: number)
    I2C = staticmethod(lambda bus, sda, scl, freq: fakes.MicroI2c())
    class ADC:
        def __init__(self, channel): pass
        def read_u16(self): return 14021
sys.modules["machine"] = Machine`,
        ],
        "raspberry-pi": [
          "cpython",
          "^Load +\\d+\\.\\d\\d$",
          "import smbus2\nsmbus2.SMBus = lambda number: fakes.SmBus()",
        ],
      };
      for (const [name, [interpreter, row, board]] of Object.entries(boards)) {
        await sh(`lcdsmith init ${name} ${name} && cd ${name} && lcdsmith build -o ui.py --check`);
        const files = { "ui.py": read(`${name}/ui.py`), "fakes.py": fakes };
        const once = read(`${name}/main.py`).replace("while True", "for _ in range(1)");
        const output = await runPython(
          files,
          `import sys, fakes, ui\nui.time = fakes.MicroClock()\n${board}\n${once}`,
          interpreter,
        );
        const program = compile(read(`${name}/lcd.yaml`));
        const wire = new Wire(program);
        wire.call(output.trim().split("\n").map((line) => JSON.parse(line)));
        assert.match(new ScreenText(program).rows(wire.lcd.glass).join("\n"), new RegExp(row, "m"));
        assert.deepEqual(wire.lcd.findings.list(), []);
      }
    }),
);
