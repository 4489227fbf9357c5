import assert from "node:assert/strict";
import { cLiteral, compile, emitC, encode, starter } from "../../../mod.ts";
import {
  avrSize,
  C99,
  CPP11,
  parseSent,
  printingSend,
  runC,
  sentByC,
  STRICT,
} from "../../support/c.ts";
import {
  build,
  bytes,
  glyphRow,
  HEART,
  junkDisplay,
  oddGlyph,
  oddGlyphs,
  ops,
  shown,
  THERMO,
} from "../../support/display.ts";
import { execCleanly, inFolder, testWith } from "../../support/tools.ts";

const HELLO = starter()["lcd.yaml"];
const show = (name) => `ui_show(UI_SCREEN_${name}); ui_flush();`;

for (const compiler of [C99, CPP11]) {
  testWith(
    [compiler[0]],
    `the starter's header draws the right dots as ${compiler[1]}`,
    async () => {
      const steps = [
        "ui_begin();",
        show("SPLASH"),
        show("STATUS"),
        "ui_flush();",
        "ui_begin(); ui_flush();",
      ];
      const [begin, splash, status, again, recovered] = await sentByC(
        emitC(compile(HELLO)),
        steps,
        compiler,
      );
      const lcd = junkDisplay().run(ops("D:58 58 C:04 08 47")).run([
        ...begin,
        ...splash,
        ...status,
      ]);
      assert.deepEqual(lcd.state().rows[1].slice(15), bytes("38 35 30 DF 43"));
      assert.deepEqual(lcd.state().rows[3].slice(7, 13), bytes("B6 DE BD 20 4F 4B"));
      assert.deepEqual(lcd.dots()[1][0], THERMO);
      assert.deepEqual(lcd.dots(), shown(HELLO, "status").dots());
      assert.deepEqual(again, []);
      assert.deepEqual(junkDisplay().run(recovered).dots(), lcd.dots());
      assert.ok(
        [begin, splash, status].flat().every(({ rs, byte }) => rs || byte > 3),
        "no Clear or Home",
      );
    },
  );
}

testWith(
  ["gcc"],
  "changes of screen send no more than they must (cases 6, 11 and 13)",
  async () => {
    const screens = {
      ab: "A\r\nB",
      heart: ["{fill}{heart}"],
      one: ["{heart}"],
      two: ["{heart}{thermo}"],
    };
    const header = emitC(
      build({ glyphs: { heart: HEART, thermo: THERMO }, screens }, { size: "16x2" }),
    );
    const blank = "ui_show(UI_SCREENS); ui_flush();";
    const [, ab, , heart, , two] = await sentByC(header, [
      "ui_begin(); ui_flush();",
      show("AB"),
      blank,
      show("HEART"),
      show("ONE"),
      show("TWO"),
    ]);
    assert.deepEqual(ab, ops("C:80 D:41 C:C0 D:42"));
    assert.deepEqual(heart, ops("C:40 D:00 0A 1F 1F 0E 04 00 00 C:8F D:00"));
    assert.deepEqual(two, ops("C:48 D:04 0A 0A 0E 0E 1F 1F 0E C:81 D:01"));
  },
);

for (const size of ["8x1", "16x1", "16x1-linear", "16x4", "40x2", "40x4"]) {
  testWith(["gcc"], `the header draws a ${size} with all eight slots in use`, async () => {
    const rows = [
      glyphRow(0, 8) + (size === "8x1" ? "" : "{fill}end"),
      "b",
      glyphRow(4, 12),
      "d{fill}!",
    ];
    const project = {
      glyphs: oddGlyphs(12),
      screens: { main: rows.slice(0, Number(size.match(/x(\d)/)[1])) },
    };
    if (size === "16x4") project.screens.main[2] = "c";
    const [sent] = await sentByC(emitC(build(project, { size })), [`ui_begin(); ${show("MAIN")}`]);
    assert.deepEqual(
      junkDisplay({ size }).run(sent).dots(),
      shown(project, "main", { size }).dots(),
    );
  });
}

testWith(
  ["gcc"],
  "hundreds of glyphs and screens, and over 64 KiB of text, fit the index types",
  async () => {
    const filler = (n, row) => `${n}:${row}`.padEnd(40, "x");
    const screens = Array.from(
      { length: 600 },
      (_, n) => [`s${n}`, [`{g${n % 300}}`, ...[1, 2, 3].map((row) => filler(n, row))]],
    );
    const header = emitC(
      build({ glyphs: oddGlyphs(300), screens: Object.fromEntries(screens) }, { size: "40x4" }),
    );
    const [sent] = await sentByC(header, [`ui_begin(); ${show("S43")} ${show("S599")}`]);
    const lcd = junkDisplay({ size: "40x4" }).run(sent);
    assert.deepEqual([lcd.dots()[0][0], lcd.text()[3]], [oddGlyph(299), filler(599, 3)]);
  },
);

testWith(["gcc"], "two headers work side by side from two source files", async () => {
  const project = (text) =>
    build({ glyphs: { heart: HEART }, screens: { main: [`{heart}${text}`] } });
  const output = await runC({
    "ui.h": emitC(project("left")),
    "aux.h": emitC(project("right ui_show"), { prefix: "aux" }),
    "lcd.c":
      `#include <stdio.h>\n#include "ui.h"\n#define UI_IMPLEMENTATION\n#define AUX_IMPLEMENTATION
#include "ui.h"\n#include "aux.h"\n#include "aux.h"\n${printingSend("")}\n${
        printingSend("", "aux")
      }\n`,
    "main.c": `#include <stdio.h>\n#include "ui.h"\n#include "aux.h"
int main(void) { ui_begin(); aux_begin(); aux_show(AUX_SCREEN_MAIN); ${
      show("MAIN")
    } puts("--"); aux_flush(); return 0; }\n`,
  });
  const rows = output.split("--\n").map((sent) =>
    junkDisplay().run(parseSent(sent)).text()[0].trim()
  );
  assert.deepEqual(rows, ["{0x00}left", "{0x00}right ui_show"]);
});

testWith(["gcc", "g++"], "awkward text and names cannot break the header (case 10)", async () => {
  const project = {
    glyphs: { B0: HEART, int: HEART, "\u202E": HEART, "*": THERMO, "/": HEART },
    screens: { main: ['*/ /* ??/ " \\', "??/", "// #endif \u202E", "\\"], B110: [], NULL: [] },
  };
  const header = `#include <termios.h>\n${emitC(build(project))}`;
  for (const compiler of [C99, CPP11]) {
    const [sent] = await sentByC(header, [`ui_begin(); ${show("MAIN")}`], compiler);
    assert.deepEqual(junkDisplay().run(sent).dots(), shown(project).dots());
  }
});

testWith(["gcc"], "C literals compile to exactly their codes (cases 7 and 8)", async () => {
  const everyCode = Array.from({ length: 255 }, (_, n) => n + 1);
  const cases = [
    encode("A\\B").bytes,
    encode("°C").bytes,
    [1, 0x34, 0x32],
    encode('???/"¥').bytes,
    everyCode,
  ];
  const prints = cases.map((codes) =>
    `for (s = ${cLiteral(codes)}; *s; s++) printf("%x ", *s & 255);\nputs("");`
  );
  const output = await runC({
    "main.c": `#include <stdio.h>\nint main(void) { const char *s;\n${
      prints.join("\n")
    }\nreturn 0; }\n`,
  });
  assert.deepEqual(output.trim().split("\n").map((line) => bytes(line.trim())), [
    bytes("41 08 42"),
    bytes("DF 43"),
    bytes("01 34 32"),
    bytes("3F 3F 3F 2F 22 5C"),
    everyCode,
  ]);
});

const GLYPHS_ONLY = `#include "ui.h"
static void load(const uint8_t *glyph) {
  uint8_t rows[8], y;
  ui_copy_glyph(rows, glyph);
  for (y = 0; y < 8; y++) SEND(rows[y]);
}
int main(void) { ${
  Object.keys(oddGlyphs(8)).map((name) => `load(ui_glyph_${name});`).join(" ")
} return 0; }
`;
const AVR = ["-mmcu=atmega328p", "-std=c99", "-Os", ...STRICT, "main.c", "-o", "main.elf"];

testWith(["gcc", "avr-gcc"], "bare glyphs take 64 bytes of flash and no RAM (case 9)", async () => {
  const header = emitC(build({ glyphs: oddGlyphs(9), screens: { unused: ["{g8}"] } }));
  const sent = await runC({
    "ui.h": header,
    "main.c": `#include <stdio.h>\n#define SEND(b) printf("%x ", b)\n${GLYPHS_ONLY}`,
  });
  assert.deepEqual(bytes(sent.trim()), Object.values(oddGlyphs(8)).flat());
  await inFolder(
    { "ui.h": header, "main.c": `#define SEND(b) PORTB = b\n${GLYPHS_ONLY}` },
    async (cwd) => {
      await execCleanly("avr-gcc", AVR, { cwd });
      assert.equal((await avrSize("main.elf", cwd)).ram, 0);
      const symbols = await execCleanly("avr-nm", ["-S", "main.elf"], { cwd });
      assert.deepEqual(
        symbols.match(/\w+ \w ui_\w+/g).map((line) => line.slice(0, 10)),
        Array(8).fill("00000008 t"),
      );
    },
  );
});

testWith(["avr-gcc"], "the screens' tables stay in flash on AVR", async () => {
  const main = `#define UI_IMPLEMENTATION\n#include "ui.h"
void ui_send(uint8_t rs, uint8_t b) { PORTB = rs; PORTD = b; }
int main(void) { ui_begin(); ${show("STATUS")} return 0; }\n`;
  await inFolder({ "ui.h": emitC(compile(HELLO)), "main.c": main }, async (cwd) => {
    await execCleanly("avr-gcc", AVR, { cwd });
    assert.match(await execCleanly("avr-size", ["-A", "main.elf"], { cwd }), /\.data +0 /);
  });
});
