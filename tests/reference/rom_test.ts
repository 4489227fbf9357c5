import assert from "node:assert/strict";
import { encode, romChart } from "../../mod.ts";
import { bytes } from "../support/display.ts";
import { readTable, testWithReference } from "../support/tools.ts";

const ROMS = [
  ["a00-clone", { rom: "a00" }],
  ["a00-hd44780u", { rom: "a00", controller: "hd44780u" }],
  ...["a02", "0b", "cyrillic"].map((rom) => [rom, { rom }]),
];
const chars = (points) =>
  points.match(/[\dA-F]{4,}/g)?.map((point) => String.fromCodePoint(parseInt(point, 16))) ?? [];

for (const [column, options] of ROMS) {
  testWithReference(`${column} has the reference table's dots and characters`, (path) => {
    const dots = readTable(path("hardware/rom-dots.tsv")).map((row) =>
      bytes(row[column]).slice(0, 8)
    );
    assert.deepEqual(romChart(options).map(({ rows }) => rows), dots);

    const table = readTable(path(`hardware/rom-${options.rom}.tsv`));
    const primary = table.map((row) => [chars(row.primary).join(""), Number(row.code)]);
    const also = table.flatMap((row) => chars(row.also).map((char) => [char, Number(row.code)]));
    const claims = [...primary, ...also].filter(([char]) => char !== "");
    for (const [char] of claims) {
      assert.deepEqual(
        encode(char, options).bytes,
        [claims.find(([other]) => other === char)[1]],
        char,
      );
    }
  });
}

testWithReference("0d has the reference table's dots and characters", (path) => {
  const table = readTable(path("hardware/rom-0d.tsv")).slice(6);
  assert.deepEqual(
    romChart({ module: "aqm0802" }).map(({ code, char, rows }) => [code, char ?? "", rows]),
    table.map((row) => [Number(row.code), chars(row.primary).join(""), bytes(row.dots)]),
  );
});
