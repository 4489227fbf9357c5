import assert from "node:assert/strict";
import { equivalentsOf } from "../../lib/text/equivalents.ts";
import { charRange } from "../../lib/text/spelling.ts";
import { check, cLiteral, compile, encode, romChart } from "../../mod.ts";
import { BLANK, HEART, onlyFault, yaml } from "../support/display.ts";
import { importGenerated } from "../support/module.ts";
import { Dice } from "../support/random_project.ts";
import { testWith } from "../support/tools.ts";
import { callsOfC, Wire } from "../support/wire.ts";

const WIDTH = 16;
const KANA = [...charRange("ぁ", "ゖ"), ...charRange("ァ", "ヺ"), ...charRange("ｦ", "ﾝ")];
/** Found by Unicode block, with no help from the tables under test. */
const TEXTS = [
  ...charRange("\u00A0", "\u052F"),
  ...charRange("\u1E00", "\u27FF"),
  ...charRange("\u2B00", "\u30FF"),
  ...charRange("\uF900", "\uFFEF"),
  ...charRange("\u{1F300}", "\u{1F5FF}"),
  ...KANA.flatMap((kana) => [..."\u3099\u309A゛゜ﾞﾟ"].map((mark) => kana + mark)),
  ...["⁻¹", "x̄", "ê\u0323", "ẹ\u0302", "e\u0302\u0323", "e\u0341", "年", "千"],
].flatMap((text) => [...new Set([text, text.normalize("NFD")])]);

const projectWith = (chars, rom = "a00") => ({
  display: { size: "16x2", rom },
  fields: { line: { type: "text", width: WIDTH, chars, omit: "\\{|}~" } },
  screens: { main: ["{line}"] },
});

/** The dots of each cell of some fixed text; undefined if it is refused. */
function fixedDotsOn(rom) {
  const chart = new Map(romChart({ rom }).map(({ code, rows }) => [code, rows.slice(0, 8)]));
  return (text) => {
    try {
      const { bytes, glyphs } = encode(text, { rom });
      return bytes.map((code) => glyphs.find(({ slot }) => slot === code)?.rows ?? chart.get(code));
    } catch {
      return undefined;
    }
  };
}

async function assertShownAsFixed(program, strings, fixedDots) {
  const literal = (text) => cLiteral(new TextEncoder().encode(text));
  const [start, ...logs] = await callsOfC(program, [
    "ui_begin(); ui_show(UI_SCREEN_MAIN);",
    ...strings.map((text) => `ui_set_line(${literal(text)}); ui_flush();`),
  ]);
  const c = new Wire(program);
  c.call(start);
  const ui = (await importGenerated(program)).createUi();
  const ts = new Wire(program).powerUp();
  ts.write(ui.begin());
  ui.show("main");
  strings.forEach((text, step) => {
    const dots = fixedDots(text);
    const expected = [...dots, ...Array(WIDTH - dots.length).fill(BLANK)];
    c.call(logs[step]);
    ui.set("line", text);
    ts.write(ui.flush());
    assert.deepEqual(c.lcd.glass.allDots()[0], expected, `C: ${escape(text)}`);
    assert.deepEqual(ts.lcd.glass.allDots()[0], expected, `TypeScript: ${escape(text)}`);
  });
}

const CHOSEN = {
  a00: ["µΩ°ガぱアÅ♥", "℃ハệé⁻¹Аｱﾞ", "¹⁻³年"],
  a02: ["μÅ♥ガパ℉ά"],
  cyrillic: ["Ёй°カ"],
};

for (const [rom, chosen] of Object.entries(CHOSEN)) {
  testWith(["gcc"], `on ROM ${rom}, a field shows each spelling as fixed text does`, async () => {
    const dice = new Dice(rom.length);
    const fixedDots = fixedDotsOn(rom);
    const known = TEXTS.map((text) => ({ text, cells: fixedDots(text)?.map(String) }))
      .filter(({ cells }) => cells?.length > 0);
    const ascii = [...charRange(" ", "["), ...charRange("]", "z")];
    const random = () => [1, 2, 3, 4].map(() => dice.pick(known).text).join(" ");

    for (const chars of [...chosen, random(), random()]) {
      const declared = new Set(fixedDots(chars).map(String));
      const shown = new Set([...declared, ...ascii.flatMap(fixedDots).map(String)]);
      const spellings = known
        .filter(({ cells }) => cells.every((cell) => shown.has(cell)))
        .filter(({ cells }) => cells.some((cell) => declared.has(cell)))
        .map(({ text }) => text);
      const mixed = () => [1, 2, 3, 4].map(() => dice.pick([...spellings, "a", "7"])).join("");
      const strings = [
        ...spellings.map((text) => `${text} ${text}\uFE0F ${text}\uFE0E!`),
        ...Array.from({ length: 20 }, mixed),
      ].filter((text) =>
        fixedDots(text)?.every((cell) => shown.has(`${cell}`) || text.includes("⁻¹"))
      );
      assert.ok(strings.length >= spellings.length && spellings.length >= 4, chars);
      await assertShownAsFixed(compile(yaml(projectWith(chars, rom))), strings, fixedDots);
    }
  });
}

const tableOf = (project) => compile(yaml(project)).tables.variables[0].spellings;

Deno.test("a field with no chars lists only the ASCII that the ROM lacks", () => {
  assert.deepEqual(tableOf(projectWith(undefined)).map(([text]) => text), ["\\", "~"]);
  assert.deepEqual(tableOf(projectWith(undefined, "a02")), []);
});

Deno.test("a field reads no character whose cells it was not asked for", () => {
  const texts = tableOf(projectWith("µ")).map(([text]) => text);
  assert.deepEqual(texts.sort(), ["\\", "~", "\u00B5", "\u03BC", "\uFE0E", "\uFE0F"]);
});

Deno.test("each way to write a voiced kana is one entry, so a cut never parts it", () => {
  const table = new Map(tableOf(projectWith("ガ")));
  for (const text of ["が", "ｶﾞ", "か゛", "カ\u3099", "ｶ゛", "かﾞ"]) {
    assert.deepEqual(table.get(text), table.get("ガ"), text);
  }
});

Deno.test("a field that is too narrow for some of its spellings still builds", () => {
  for (const chars of ["°", "ガ゛ア", "⁻ ¹", "ぶ゜"]) {
    for (const keys of [{ width: 1 }, { width: 2 }, { width: 1, scroll: true }, { width: 3 }]) {
      const fields = { line: { type: "text", chars, ...keys } };
      assert.deepEqual(check(yaml({ fields, screens: { main: ["{line}"] } })), []);
    }
  }
});

Deno.test("equivalentsOf() knows every code point that NFC changes", () => {
  for (const point of [...charRange("\u0080", "\uD7FF"), ...charRange("\uE000", "\u{2FFFF}")]) {
    const char = point.normalize("NFC");
    if (char !== point) assert.ok(equivalentsOf(char).includes(point), escape(point));
  }
});

Deno.test("a {name} in chars gets a warning that says what to write", () => {
  const warning = (chars, glyphs) =>
    onlyFault({ ...projectWith(chars), glyphs }, "name-in-chars").message;
  assert.match(warning("°{bell}"), /"\{bell\}" declares no glyph\nWrite "🔔" \(U\+1F514\)/);
  assert.match(warning("{0xE4}"), /Write "μ"/);
  assert.match(warning("{battery_3}"), /one character as its key/);
  assert.match(warning("{bell}", { bell: HEART }), /one character as its key/);
  assert.deepEqual(check(yaml(projectWith("{|}🔔"))), []);
});
