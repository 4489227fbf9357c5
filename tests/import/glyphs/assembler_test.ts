import assert from "node:assert/strict";
import { findGlyphs } from "../../../mod.ts";
import { HEART, THERMO } from "../../support/display.ts";
import { bits, byName, hex, rowsIn, spell } from "../../support/glyph_sources.ts";

const lines = (rows, line) => spell(rows, (row) => `  ${line(row)}\n`, "");
const binary = (rows) => lines(rows, (row) => `.byte %${bits(row, 8)}`);

const SYNTAXES = [
  (row) => `dc.b $${hex(row)}`,
  (row) => `!byte %${bits(row, 8)}`,
  (row) => `.byt %${bits(row >> 4, 4)}_${bits(row & 15, 4)} ; 1, 2`,
  (row) => `DCB 0x${hex(row)}`,
  (row) => `.byte 0b${bits(row)} @ 1 row`,
  (row) => `.db #0x${hex(row)}\t; ${row}`,
  (row) => `FCB $${hex(row)} one row`,
  (row) => `EQUB &${hex(row)}`,
  (row) => `BYTE ${bits(row, 8)}y`,
  (row) => `defb ${row.toString(8)}q`,
  (row) => `RETLW B'${bits(row, 8)}'`,
  (row) => `.data.b H'${hex(row)}`,
  (row) => `DATA ${row} ' it's a row`,
];

for (const line of SYNTAXES) {
  Deno.test(`rows such as ${line(14)} are read under their labels`, () => {
    const text = `warm:\n${lines(THERMO, line)}.love\n${lines(HEART, line)}\n  ${line(255)}\n`;
    assert.deepEqual(byName(findGlyphs(text)), { warm: THERMO, love: HEART });
  });
}

Deno.test("a terminator, a command or a text beside a glyph is no part of it", () => {
  const texts = [
    `love:\n${binary(HEART)}; the end\n  .byte $ff\n`,
    `love:\n${binary(HEART)}  .byte $ff\n`,
    `love:\n${binary(HEART)}  .byte 0\n`,
    `love:\n${binary(HEART.slice(0, 7))}\n  .byte $ff\n`,
    `love:\n  .byte $40\n${binary(HEART)}`,
    `love:\n${binary(HEART)}\n  .byte "Hi, there", 0\n`,
    `love:\n${binary(HEART)}; commands\n  .byte $38, $38, $38, $08, $01, $06, $0c, $80\n`,
    `love: DB ${HEART}, 0FFH\n`,
    `love DB ${HEART.slice(0, 4)},\n  ${HEART.slice(4)}\n`,
    `  .org $8000\nlove:\n  .align 2\n${binary(HEART)}`,
    `love  addwf PCL, 1\n${lines(HEART, (row) => `retlw .${row}`)}`,
  ];
  for (const text of texts) assert.deepEqual(byName(findGlyphs(text)), { love: HEART }, text);
});

Deno.test("no glyph is cut out of an assembler's other tables", () => {
  const texts = [
    `t: .byte ${HEART}\n  .byte -1\n  .byte ${HEART}\n`,
    `t: .byte ${HEART}\n  .byte 40, 80, 120, 250\n`,
    `t: .byte ${HEART}\n\n  .byte ${HEART.map((row) => row << 3)}\n`,
    `t:\n${binary([...HEART, 4, 4])}`,
    `t:\n${binary(HEART.slice(0, 7))}  .byte BOTTOM\n`,
    `t: dc.b 1, 2\n; dc.b ${HEART}\n`,
    `/*\nt:\n${binary(HEART)}*/`,
  ];
  for (const text of texts) assert.deepEqual(rowsIn(text), [], text);
});
