import assert from "node:assert/strict";
import { loadRom, ROMS as SPECS } from "../../lib/hardware/rom.ts";
import { SAME_SHAPE } from "../../lib/text/same_shape.ts";
import { check, compile, encode, icons, romChart, starter } from "../../mod.ts";
import { bytes, onlyFault, shown } from "../support/display.ts";

const ROMS = ["a00", "a02", "0b", "cyrillic"];
const range = (from, to) =>
  Array.from({ length: to - from + 1 }, (_, i) => String.fromCodePoint(from + i));
const withCapitals = (text) => [...new Set(text + text.toUpperCase())];
const ASCII = withCapitals("abcdefghijklmnopqrstuvwxyz");
const ALPHABETS = {
  // Ð and Đ are the same shape, and no language has both.
  latin: [...ASCII, ...range(0xc0, 0x17f), ..."șțȘȚơưƠƯ", ...range(0x1ea0, 0x1ef9)].filter((c) =>
    c !== "Ð"
  ),
  greek: withCapitals("αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋ").concat("ΐ", "ΰ"),
  cyrillic: [...range(0x400, 0x45f), ..."ґҐ"],
};

function dotsOf(char, rom) {
  const { bytes: [code], glyphs } = encode(char, { rom });
  return glyphs[0]?.rows ?? romChart({ rom }).find((entry) => entry.code === code).rows;
}

Deno.test("two letters of one alphabet never share a bitmap, on any ROM", () => {
  const shared = ROMS.flatMap((rom) =>
    Object.values(ALPHABETS).flatMap((
      letters,
    ) => [...Map.groupBy(letters, (char) => `${dotsOf(char, rom)}`).values()])
      .filter(({ length }) => length > 1).map((group) => `${rom} ${group}`)
  );
  // These two ROMs have one theta, which serves as both.
  assert.deepEqual(shared, ["a00 θ,Θ", "a02 θ,Θ"]);
});

Deno.test("umlauts and degrees take the codes of their ROM (cases 1 to 3)", () => {
  assert.deepEqual(encode("äöüÄ").bytes, bytes("E1 EF F5 00"));
  assert.deepEqual(encode("äöüÄ".normalize("NFD"), { rom: "a02" }).bytes, bytes("E4 F6 FC C4"));
  assert.deepEqual(encode("21°C\\~", { rom: "a02" }).bytes, bytes("32 31 B0 43 5C 7E"));
  assert.deepEqual(encode("°", { rom: "0b" }).bytes, [0xb2]);
  assert.equal(encode("°{|}\\", { rom: "cyrillic" }).glyphs.length, 5);
  assert.match(onlyFault({ screens: { a: ["21ºC"] } }, "look-alike").message, /write "°"/);
});

Deno.test("a drawn letter stands on the line of ROM A02", () => {
  const lastRow = (char, rom) => dotsOf(char, rom).findLastIndex(Boolean);
  for (const rom of ROMS) assert.equal(lastRow("ż", rom), lastRow("z", rom), rom);
});

Deno.test("a full cell is full on a ROM that has no block", () => {
  for (const rom of ROMS) assert.deepEqual(dotsOf("█", rom), Array(8).fill(0x1f));
});

Deno.test("a C literal for the Cyrillic ROM does without the mirror of slot 0", () => {
  assert.deepEqual(encode("ąę", { rom: "melt", cLiteral: true }).bytes, [1, 2]);
  assert.throws(() => encode("ąćęłńśźż", { rom: "cyrillic", cLiteral: true }), /7 slots/);
});

Deno.test("an icon needs no drawing, and the user's name hides it", () => {
  const bell = icons().find(({ name }) => name === "bell").rows;
  const own = [1, 2, 3, 4, 5, 6, 7, 8];
  assert.deepEqual(shown({ screens: { main: ["{bell}"] } }).dots()[0][0], bell);
  assert.deepEqual(
    shown({ glyphs: { bell: own }, screens: { main: ["{bell}"] } }).dots()[0][0],
    own,
  );
  assert.equal(new Set(icons().map(({ rows }) => rows.join())).size, icons().length);
});

Deno.test("which-rom puts two dots after the name of just the right ROM", () => {
  for (const rom of ROMS) {
    const text = shown(starter("which-rom")["lcd.yaml"], "which", { rom }).text().join(" ");
    assert.deepEqual([...text.normalize("NFD").matchAll(/(\w+) .\u0308/g)].map((m) => m[1]), [rom]);
  }
});

Deno.test("a ROM can be described in a file", () => {
  const text = `like a02\n0x80 Ω\n0x81 ☃\n${"#.#.#\n".repeat(8)}`;
  const rom = { file: "mine.txt", text };
  assert.deepEqual(encode("Ω☃ä", { rom }).bytes, bytes("80 81 E4"));
  const project = "display: { rom: roms/mine.txt }\nscreens: { a: [☃] }";
  const readFile = (path) => path === "ui/roms/mine.txt" ? text : undefined;
  assert.deepEqual(compile(project, { file: "ui/lcd.yaml", readFile }).warnings, []);
  const [fault] = check(project, { readFile: () => "0x80 Б\n0x100 x\n" });
  assert.deepEqual([fault.file, fault.line, fault.code], ["roms/mine.txt", 2, "rom-file"]);
});

Deno.test("a symbol shows under each of its code points, with or without a variation selector", () => {
  const families = [
    "♥❤🖤💙",
    "★⭐",
    "✓✔",
    "✗✘❌",
    "→➡➔",
    "←⬅",
    "↑⬆",
    "↵⏎",
    "⌂🏠",
    "⌛⏳",
    "▲⏶",
    "●⚫",
  ];
  for (const rom of ROMS) {
    for (const [usual, ...others] of families) {
      for (const other of others) {
        for (const text of [other, `${other}\uFE0F`, `${other}\uFE0E`]) {
          assert.deepEqual(dotsOf(text, rom), dotsOf(usual, rom), `${rom} ${text}`);
        }
      }
    }
  }
  assert.deepEqual(encode("❤️", { fallback: ["transliterate"] }).substitutions, []);
});

Deno.test("each symbol of the same shape as another has a drawing on every ROM", () => {
  for (const rom of ROMS) {
    for (const char of SAME_SHAPE.keys()) assert.equal(encode(char, { rom }).bytes.length, 1, char);
  }
});

Deno.test("what any ROM has can be shown on every other", () => {
  const chars = ROMS.flatMap((rom) => [...loadRom(SPECS[rom]).codeOfChar.keys()]);
  for (const rom of ROMS) {
    for (const char of chars) assert.ok(encode(char, { rom }).bytes.length > 0, char);
  }
});

Deno.test("a project's own drawing of a symbol serves for its other spellings", () => {
  const own = [1, 2, 3, 4, 5, 6, 7, 8];
  for (const key of ["♥", "❤", "❤️"]) {
    const [row] = shown({ glyphs: { [key]: own }, screens: { main: ["❤❤️"] } }).dots();
    assert.deepEqual(row.slice(0, 2), [own, own], key);
  }
});

Deno.test("every raised and lowered digit and sign has dots of its own", () => {
  const chars = [..."⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱ₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎"];
  for (const rom of ROMS) {
    assert.equal(new Set(chars.map((char) => `${dotsOf(char, rom)}`)).size, chars.length, rom);
  }
  assert.deepEqual(encode("CO₂ m⁻³ s⁻¹").bytes, bytes("43 4F 00 20 6D 01 02 20 73 E9"));
  assert.deepEqual(encode("s⁻¹", { rom: "a02" }).bytes, bytes("73 00 B9"));
});
