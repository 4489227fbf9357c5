import assert from "node:assert/strict";
import { emitC, encode } from "../../../mod.ts";
import { C99, CPP11, runC, sentByC, STRICT } from "../../support/c.ts";
import { build, junkDisplay } from "../../support/display.ts";
import { importGenerated } from "../../support/module.ts";
import { execCleanly, inFolder, testWith } from "../../support/tools.ts";

testWith(["gcc"], "ui_set_language switches text and glyphs, and keeps the values", async () => {
  const header = emitC(build({
    languages: ["en", "pl", "ja"],
    messages: { on: { en: "On", pl: "Włącz", ja: "オン" } },
    fields: {
      mode: { type: "choice", options: { off: "-", on: "{on}" } },
      n: { type: "number", width: 2 },
    },
    screens: { main: ["{mode}{n}"] },
  }));
  const steps = await sentByC(
    header,
    [
      "ui_begin(); ui_set_language(UI_LANGUAGE_PL); ui_show(0); ui_set_mode(UI_MODE_ON); ui_set_n(7);",
      "ui_set_language(UI_LANGUAGE_JA);",
      "ui_set_language(9);",
    ].map((step) => `${step} ui_flush();`),
  );
  const lcd = junkDisplay();
  assert.deepEqual(lcd.run(steps[0]).dots()[0][1], encode("ł").glyphs[0].rows);
  assert.deepEqual(steps.slice(1).map((sent) => lcd.run(sent).text()[0].trim()), ["ｵﾝ 7", "On 7"]);
});

const TEXTS = { en: ["21°C", 'ui_x "??/', "a\nb"], pl: ["ąćęłńśźż", "ż42", "ą1"] };
const STRINGS = {
  languages: ["en", "pl"],
  messages: Object.fromEntries(
    [0, 1, 2].map((n) => [`m${n}`, { en: TEXTS.en[n], pl: TEXTS.pl[n] }]),
  ),
};

testWith(
  ["gcc", "g++"],
  "strings keep every byte, and show their letters (cases 7 and 8)",
  async () => {
    const main = `#include <stdio.h>
#define PANEL_IMPLEMENTATION
#include "panel.h"
int main(void) {
  char text[PANEL_COPY_SIZE];
  uint8_t rows[8], language, n, i;
  for (language = 0; language < PANEL_LANGUAGES; language++) {
    for (n = 0; n < 8; n++) {
      if (!panel_copy_slot(rows, language, n)) continue;
      printf("%d", 0x40 + 8 * n);
      for (i = 0; i < 8; i++) printf(" %d", rows[i]);
      puts("");
    }
    for (n = 0; n < PANEL_MESSAGES; n++) {
      printf("128");
      panel_copy_message(text, language, n);
      for (i = 0; text[i]; i++) printf(" %d", (uint8_t)text[i]);
      puts("");
    }
  }
  return sizeof PANEL_TEXT_PL_M0 != 9 || PANEL_MESSAGE_M2 != 2 || PANEL_LANGUAGE_PL != 1;
}
`;
    const files = { "panel.h": emitC(build(STRINGS), { prefix: "panel" }), "main.c": main };
    for (const compiler of [C99, CPP11]) {
      const [lcd, texts] = [junkDisplay(), [...TEXTS.en, ...TEXTS.pl]];
      for (const line of (await runC(files, compiler)).trim().split("\n")) {
        const [command, ...data] = line.split(" ").map(Number);
        lcd.run([{ rs: 0, byte: command }, ...data.map((byte) => ({ rs: 1, byte }))]);
        if (command !== 0x80) continue;
        const chars = [...texts.shift()];
        assert.equal(data.length, chars.length);
        chars.forEach((char, i) => {
          const { bytes, glyphs } = char === "\n" ? { bytes: [10], glyphs: [] } : encode(char);
          assert.deepEqual(...glyphs[0] ? [lcd.dots()[0][i], glyphs[0].rows] : [data[i], bytes[0]]);
        });
      }
      assert.deepEqual(texts, []);
    }
  },
);

testWith(["avr-gcc", "sdcc"], "strings and languages compile for AVR and the 8051", async () => {
  for (const project of [STRINGS, { ...STRINGS, screens: { a: ["{m0}"] } }]) {
    const files = {
      "ui.h": emitC(build(project)),
      "ui.c": '#define UI_IMPLEMENTATION\n#include "ui.h"\n',
    };
    await inFolder(files, async (cwd) => {
      await execCleanly(
        "avr-gcc",
        ["-mmcu=atmega328p", "-std=c99", "-Os", ...STRICT, "-c", "ui.c"],
        { cwd },
      );
      await execCleanly("sdcc", ["-mmcs51", "--std-c99", "--Werror", "-c", "ui.c"], { cwd });
    });
  }
});

Deno.test("the TypeScript module has the strings too", async () => {
  const { messages, messageGlyphs } = await importGenerated(build(STRINGS));
  assert.deepEqual([messages.en.m0, messageGlyphs.pl.length], [[0x32, 0x31, 0xdf, 0x43], 8]);
  assert.throws(() => build(STRINGS, { rom: "melt" }), /needs 8 glyphs, but there are 7 slots/);
});
