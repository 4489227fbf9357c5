// The header on the chips and compilers that the manual names: linked, and where we can, run.
import assert from "node:assert/strict";
import { Source } from "../../../lib/base/source.ts";
import { Board } from "../../../lib/emulator/avr/board.ts";
import { connectPins } from "../../../lib/emulator/avr/connect.ts";
import { readIntelHex } from "../../../lib/emulator/avr/intel_hex.ts";
import { LcdModule } from "../../../lib/emulator/bus/lcd_module.ts";
import { namedPins } from "../../../lib/emulator/bus/wiring.ts";
import { slowestTiming } from "../../../lib/emulator/controller/timing.ts";
import { starters } from "../../../lib/project/starters.ts";
import { compile, emitC, starter } from "../../../mod.ts";
import { ARDUINO_TOOLS, buildSketch, withOwnGlue } from "../../support/arduino.ts";
import { C99, sentByC, STRICT } from "../../support/c.ts";
import { build, HEART, shown } from "../../support/display.ts";
import { execCleanly, inFolder, testWith } from "../../support/tools.ts";

/** It has a table of every kind that a project with screens can have. */
const PROJECT = {
  display: { bus: "mcp23008" },
  glyphs: { heart: HEART },
  fields: {
    n: { type: "number", width: 7, decimals: 1, sign: true, align: "center", cursor: true },
    clock: { type: "big", digits: 2 },
    file: { type: "text", width: 8, scroll: true, chars: "ガ°" },
    name: { type: "text", width: 8 },
    bar: { type: "bar", width: 10 },
  },
  screens: { a: ["{heart}{n}{name}", "{file}{bar}"], b: ["{clock}"] },
};
/** The same for rows that change shape. */
const CHANGING = {
  fields: {
    n: { type: "number", width: 7, decimals: 2, trim: true, group: ",", pad: "none", cursor: true },
    hex: { type: "number", width: 4, base: 16, of: "n", minus: "up", modulo: 999, blink: true },
    up: { type: "time", format: "h:mm", empty: "--" },
    ohms: { type: "si", digits: 3 },
    trend: { type: "graph", width: 4, max: "n" },
    file: { type: "text", width: 8, scroll: true, pause: 2, letters: "greek" },
  },
  screens: { a: ["{n}{fill}{hex}{up}", "{ohms}{file}"], b: ["{trend}"] },
};
/** The same for menus. */
const MENUS = {
  menus: { wrap: true, blink: true, timeout: 9, acceleration: 5, marks: { below: "v" } },
  languages: ["en", "de"],
  fields: {
    n: { type: "number", width: 7, max: 99999 },
    up: { type: "time", format: "h:mm", max: 7200 },
    name: { type: "text", width: 4 },
    file: { type: "text", width: 8, scroll: true },
  },
  screens: {
    a: {
      keys: { back: { open: "a" } },
      menu: {
        title: { text: "Title", heading: true },
        n: { text: "{n}", edit: "n", when: "up" },
        up: { text: "{up}", edit: "up", enabled: "n" },
        name: { text: "{name}", edit: "name" },
        files: { list: "file", confirm: "Sure?" },
      },
    },
  },
};
const STRINGS = { languages: ["en", "pl"], messages: { hi: { en: "Hello", pl: "Cześć" } } };

/** Each header, what calls on all of its tables, and their names. */
const USES = [
  {
    header: emitC(build(PROJECT)),
    calls: `ui_begin(); ui_show(port); ui_set_file((const char *)rows); ui_flush();
ui_copy_glyph(rows, ui_glyph_heart + port);`,
    tables: ["glyph_heart", "rt_bitmaps", "rt_text", "rt_starts", "rt_spellings_file"],
  },
  {
    header: emitC(build(CHANGING)),
    calls:
      "ui_begin(); ui_show(port); ui_set_file((const char *)rows); ui_add_trend(port); ui_flush();",
    tables: ["rt_bitmaps", "rt_text", "rt_plain_letters", "rt_reading_order"],
  },
  {
    header: emitC(build(MENUS)),
    calls: `ui_begin(); ui_show(port); ui_press(ui_buttons(port, port)); ui_flush();
ui_turn(ui_encoder(port, port, port)); ui_save(rows); ui_restore(rows, port);`,
    tables: ["rt_items", "rt_menus", "rt_settings", "rt_forms", "rt_alphabets"],
  },
  {
    header: emitC(build(STRINGS)),
    calls: "ui_copy_message((char *)rows, port, 0); ui_copy_slot(rows, port, 0);",
    tables: ["rt_strings", "rt_starts", "rt_slots"],
  },
];

/** A whole program, with an empty body for each function that the header leaves to firmware. */
function firmware(header, calls) {
  const supplied = /^void ui_(?:send|write_pins|write_enable|i2c_write|delay_us)\((.*?)\)/gm;
  const bodies = [...header.matchAll(supplied)].map(([signature, parameters]) => {
    const uses = parameters.match(/\w+(?=,|$)/g).map((name) => `port = ${name} != 0;`);
    return `${signature} { ${uses.join(" ")} }`;
  });
  if (header.includes("ui_count_files")) {
    bodies.push("uint16_t ui_count_files(void) { return port; }");
    bodies.push("const char *ui_name_files(uint16_t index) { return (char *)rows + index; }");
  }
  const main = `#define UI_IMPLEMENTATION
#include "ui.h"
volatile uint8_t port;
uint8_t rows[16];
${bodies.join("\n")}
int main(void) {
${calls}
return rows[port];
}
`;
  return { "ui.h": header, "main.c": main };
}

/** The address of each symbol, without the suffix that link-time optimisation adds. */
async function addressesIn(nm, cwd) {
  const lines = (await execCleanly(nm, ["main.elf"], { cwd })).matchAll(/^(\w+) \w (\w+)/gm);
  return Object.fromEntries([...lines].map(([, address, name]) => [name, parseInt(address, 16)]));
}

function headerOfStarter(name) {
  const files = starter(name);
  const readFile = (path) => new TextEncoder().encode(files[path]);
  return emitC(compile(withOwnGlue(files["lcd.yaml"]), { readFile }));
}

function linkFor8051(files, model) {
  return inFolder(files, async (cwd, read) => {
    await execCleanly("sdcc", ["-mmcs51", "--std-c99", "--Werror", ...model, "main.c"], { cwd });
    const constants = read("main.asm").split(".area CONST")[1];
    assert.match(constants, /^_ui_rt_starts:/m, "the tables are in code memory");
  });
}

const DRAW = "ui_begin(); ui_show(0); ui_tick(); ui_flush(); ui_flush_some(8);";

for (const model of [["--model-large"], ["--model-large", "--stack-auto"]]) {
  testWith(["sdcc"], `every starter links for the 8051 with ${model.join(" ")}`, async () => {
    for (const name of Object.keys(starters())) {
      await linkFor8051(firmware(headerOfStarter(name), DRAW), model);
    }
    for (const { header, calls } of USES) await linkFor8051(firmware(header, calls), model);
  });
}

testWith(["sdcc"], "a small project links for the 8051 with --stack-auto alone", async () => {
  const marquee = build({
    fields: { title: { type: "text", width: 8, scroll: true, length: 24 } },
    screens: { main: ["{title}"] },
  });
  for (const header of [headerOfStarter("dryer"), headerOfStarter("arduino-i2c"), emitC(marquee)]) {
    await linkFor8051(firmware(header, DRAW), ["--stack-auto"]);
  }
});

/** 64 KiB of someone else's PROGMEM, in arrays that avr-gcc takes. */
function filler(name) {
  const arrays = [0, 1, 2, 3].map((n) => {
    const array = `const char ${name}${n}[16384] PROGMEM`;
    return `extern ${array};\n${array} = "${name}${n}";\n`;
  });
  return `#include <avr/pgmspace.h>\n${arrays.join("")}`;
}

testWith(["avr-gcc"], "on a full Mega the tables are where pgm_read_byte reaches", async () => {
  const keep = ["before", "after"].flatMap((name) => [0, 1, 2, 3].map((n) => `-u${name}${n}`));
  const builds = [["-std=c99"], ["-std=c99", "-flto"], ["-xc++", "-fdata-sections", "-flto"]];
  for (const { header, calls, tables } of USES) {
    const files = {
      ...firmware(header, calls),
      "before.c": filler("before"),
      "after.c": filler("after"),
    };
    for (const flags of builds) {
      await inFolder(files, async (cwd) => {
        const args = ["-mmcu=atmega2560", "-Os", ...STRICT, ...flags, "-Wl,--gc-sections", ...keep];
        const sources = ["before.c", "main.c", "after.c"];
        await execCleanly("avr-gcc", [...args, ...sources, "-o", "main.elf"], { cwd });
        const addresses = await addressesIn("avr-nm", cwd);
        assert.ok(addresses.main > 0x20000, "the other tables are linked");
        for (const table of tables) {
          const name = Object.keys(addresses).find((symbol) => symbol.endsWith(`ui_${table}`));
          assert.ok(addresses[name] < 0x4000, `${table} with ${flags}`);
        }
      });
    }
  }
});

const ESP8266_FLASH = 0x40200000;
const IN_ROM = ["memset", "memcpy", "memmove", "__divsi3", "__modsi3", "__udivsi3", "__umodsi3"];
/** Debian's compiler comes with no C library and no SDK. */
const ESP8266_SDK = {
  "string.h": `#include <stddef.h>
void *memset(void *, int, size_t);
void *memcpy(void *, const void *, size_t);
void *memmove(void *, const void *, size_t);
`,
  "chip.ld": `ENTRY(main)
${IN_ROM.map((name) => `${name} = 0x40000000;`).join("\n")}
SECTIONS {
  .data 0x3FFE8000 : { *(.data* .rodata* .bss* COMMON) }
  .text 0x40100000 : { *(.literal* .text*) }
  .irom0.text ${ESP8266_FLASH} : { *(.irom0.text .irom.text) }
}`,
};

testWith(["xtensa-lx106-elf-gcc"], "on the ESP8266 the tables are in flash", async () => {
  for (const { header, calls, tables } of USES) {
    await inFolder({ ...firmware(header, calls), ...ESP8266_SDK }, async (cwd) => {
      const args = ["-std=c99", "-Os", ...STRICT, "-ffreestanding", "-nostdlib", "-I."];
      const link = ["-mlongcalls", "-Tchip.ld", "main.c", "-lgcc", "-o", "main.elf"];
      await execCleanly("xtensa-lx106-elf-gcc", [...args, ...link], { cwd });
      const addresses = await addressesIn("xtensa-lx106-elf-nm", cwd);
      for (const table of tables) assert.ok(addresses[`ui_${table}`] >= ESP8266_FLASH, table);
    });
  }
});

testWith(["gcc"], "reading flash by words, as on the ESP8266, sends the same bytes", async () => {
  const header = emitC(build({ ...PROJECT, display: {} }));
  const steps = [
    'ui_begin(); ui_show(0); ui_set_file("ガ°"); ui_flush();',
    "ui_show(1); ui_flush();",
  ];
  const asEsp8266 = [...C99, "-D__XTENSA_CALL0_ABI__", "-fsanitize=alignment"];
  assert.deepEqual(await sentByC(header, steps, asEsp8266), await sentByC(header, steps));
});

/** Each write is one instruction, so nothing but the header's own waits takes time. */
const FASTEST_PINS = `#define UI_IMPLEMENTATION
#include "ui.h"
void ui_write_pins(uint8_t is_data, uint8_t bits) { PORTB = is_data; PORTD = bits; }
void ui_write_enable(uint8_t level) { PORTC = level; }
void ui_delay_us(uint16_t us) { delayMicroseconds(us); }
void setup() { DDRB = 1; DDRC = 1; DDRD = 0xFF; ui_begin(); ui_show(0); ui_flush(); }
void loop() {}
`;
const DATA_PINS = {
  "4-bit": { d4: 0, d5: 1, d6: 2, d7: 3 },
  "8-bit": { d0: 0, d1: 1, d2: 2, d3: 3, d4: 4, d5: 5, d6: 6, d7: 7 },
};

for (const mhz of [1, 8, 12, 16, 20]) {
  testWith(ARDUINO_TOOLS, `every wait holds with delayMicroseconds at ${mhz} MHz`, async () => {
    const screens = { main: ["{bell} Hello", "x y"] };
    for (const [bus, level] of [["4-bit", "-Os"], ["4-bit", "-O2"], ["8-bit", "-O2"]]) {
      const program = build({ display: { bus }, screens });
      const { hex } = await buildSketch(FASTEST_PINS, { "ui.h": emitC(program) }, { mhz, level });
      const board = new Board(readIntelHex(new Source("sketch.hex", hex)), mhz * 1e6);
      const lcd = new LcdModule(program.display, slowestTiming(program.display.family));
      connectPins(board, lcd, namedPins({ rs: 8, e: "a0", ...DATA_PINS[bus] }));
      board.runFor(150e6);
      assert.deepEqual(lcd.findings.list(), [], `${bus} ${level}`);
      assert.deepEqual(lcd.glass.allDots(), shown({ screens }).dots());
    }
  });
}
