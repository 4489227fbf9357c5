import assert from "node:assert/strict";
import { check, encode } from "../../mod.ts";
import { onlyFault, yaml } from "../support/display.ts";

const ALL = ["similar", "uppercase", "transliterate"];
const changes = (text, fallback, language) =>
  encode(text, { fallback, language }).substitutions.map(({ from, to }) => `${from}>${to}`);
const EIGHT = "ąćęłńśźż";

Deno.test("nothing is replaced while the slots suffice", () => {
  assert.deepEqual(changes("Straße „x“", ALL), []);
});

Deno.test("each step is used only if it is allowed, and the earliest that helps", () => {
  assert.throws(() => encode(`${EIGHT}ß`), /would fit with "fallback: \[similar]"/);
  assert.deepEqual(changes(`${EIGHT}ß`, ALL), ["ß>β"]);
  assert.deepEqual(changes(`${EIGHT}Ż`, ALL), [`${EIGHT}Ż>ĄĆĘŁŃŚŹŻŻ`]);
  assert.throws(() => encode(`${EIGHT}é`, { fallback: ["similar", "uppercase"] }), /transliterate/);
});

Deno.test("the rarest letter is given up, and no more than needed", () => {
  assert.deepEqual(changes(`${EIGHT}é${EIGHT}`, ALL), ["é>e"]);
});

Deno.test("a character that nothing draws is transliterated, and a line break is not", () => {
  assert.deepEqual(changes("ǆ", ALL), ["ǆ>dz"]);
  assert.throws(() => encode("a\nb", { fallback: ALL }), /line break/);
});

Deno.test("capitals follow the language, and spare printf fields and the micro sign", () => {
  const capitals = (text, language) =>
    changes(`${EIGHT.slice(1)}ŻĆ${text}`, ALL, language)[0].split(">ĆĘŁŃŚŹŻŻĆ")[1];
  assert.equal(capitals(" i %d µm", "tr"), " İ %d µM");
  assert.equal(capitals(" ένα", "el"), " ΕΝΑ");
});

Deno.test("only the message that needs it goes into capitals", () => {
  const found = check(yaml({ fallback: ALL, screens: { a: [EIGHT, "Żx", "plain"] } }));
  assert.deepEqual(found.map(({ code }) => code), ["fallback"]);
  assert.match(found[0].message, /"ąćęłńśźż" is shown as "ĄĆĘŁŃŚŹŻ"/);
});

Deno.test("a replacement that would make the row too wide is passed over", () => {
  const rows = ["ж".padEnd(20, "x"), EIGHT + EIGHT];
  const [only, ...rest] = check(yaml({ fallback: "transliterate", screens: { a: rows } }));
  assert.deepEqual([only.message, rest.length], ['"ą" is shown as "a", by transliterate', 1]);
  const wide = check(yaml({ fallback: ALL, screens: { a: ["ǆ".padEnd(20, "x")] } }));
  assert.ok(wide.some(({ code }) => code === "row-too-wide"));
});

Deno.test("the error names the ROM on which the screen would fit", () => {
  const { message } = onlyFault(
    { screens: { a: ["Выберите файл", "для печати"] } },
    "too-many-glyphs",
  );
  assert.match(message, /on a module with ROM cyrillic/);
});
