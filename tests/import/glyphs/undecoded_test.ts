import assert from "node:assert/strict";
import { findGlyphs, glyphArt } from "../../../mod.ts";
import { HEART } from "../../support/display.ts";
import { bdfOf, byName, latin1, rowsIn } from "../../support/glyph_sources.ts";

Deno.test("legacy bytes that change no glyph do not refuse a file", () => {
  const texts = [
    `// 10 µF\nbyte love[8] = {${HEART}}; // Größe\n`,
    `byte love[8] = {${HEART}};\nvoid f() { lcd.print("21 °C"); }\n`,
    `; Tür\nlove: db ${HEART}\n`,
    bdfOf('COPYRIGHT "© Jörg"', [[65, HEART]]).replace("c65", "love"),
  ];
  for (const text of texts) assert.deepEqual(byName(findGlyphs(latin1(text))), { love: HEART });
});

Deno.test("legacy bytes in a name, a key or the dots are refused where they stand", () => {
  const cases = [
    [`byte t[][8] = {\n{${HEART}}, // Tür\n};`, 6],
    [`'é' => [${HEART}],`, 5],
    [`Tür = [${HEART}]`, 5],
    [`byte love[8] = {\n\xA0${HEART.join(",\xA0")}};`, 6],
  ];
  for (const [text, line] of cases) {
    const bytes = latin1(`// 10 µF\nint a;\nint b;\nint c = 1;\n${text}`);
    assert.throws(
      () => findGlyphs(bytes),
      new RegExp(`:${line}:\\d+: .* not UTF-8.*\n.*--encoding`),
    );
    assert.deepEqual(rowsIn(bytes, { encoding: "windows-1252" }), [HEART]);
  }
  const dosArt = latin1(`love\n${glyphArt(HEART).replaceAll("#", "\xDB")}\n`);
  assert.throws(() => findGlyphs(dosArt), /not UTF-8/);
});
