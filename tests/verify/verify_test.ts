import assert from "node:assert/strict";
import { Report } from "../../lib/base/diagnostic.ts";
import { verifyScreens } from "../../lib/verify/verify.ts";
import { build, glyphRow, HEART, oddGlyphs, THERMO } from "../support/display.ts";

const program = build({
  glyphs: { heart: HEART, thermo: THERMO },
  screens: { main: ["{heart} one", "two", "{thermo} three"], other: ["x"] },
});

function faults(broken, wire) {
  const report = new Report();
  verifyScreens(broken, report, { wire });
  return report.diagnostics.map((d) => d.message).join("\n");
}

Deno.test("the verifier passes what the compiler built", () => {
  assert.equal(faults(program), "");
});

Deno.test("the verifier catches a wrong row address", () => {
  const rows = program.tables.rows.map((row) =>
    row.address === 0x14 ? { ...row, address: 0x10 } : row
  );
  assert.match(
    faults({ ...program, tables: { ...program.tables, rows } }),
    /"main".* failed.*row 1, column 17/,
  );
});

Deno.test("the verifier catches a glyph that is loaded into the wrong slot", () => {
  const wire = (sent) => sent.map((op) => !op.rs && op.byte === 0x48 ? { ...op, byte: 0x50 } : op);
  assert.match(faults(program, wire), /"main".* failed.*row 3, column 1/);
});

Deno.test("the verifier catches an address counter that is left in CGRAM", () => {
  const wire = (sent) => sent.filter((op) => op.rs || op.byte !== 0x80);
  assert.match(faults(program, wire), /"main".* failed.*row 1, column 1/);
});

Deno.test("the verifier catches a fault that only shows after another screen", () => {
  const crowded = build({
    glyphs: oddGlyphs(16),
    screens: { a: [glyphRow(0, 8)], b: [glyphRow(8, 16)] },
  });
  // A change of screen rewrites single rows of a slot; a full draw never does.
  const wire = (sent) => sent.map((op) => !op.rs && op.byte === 0x43 ? { ...op, byte: 0x44 } : op);
  assert.match(faults(crowded, wire), /after another screen/);
});

Deno.test("the verifier catches a wait that is too short for the slowest oscillator", () => {
  const wire = (sent) => sent.map((op) => op.waitUs === 2200 ? { ...op, waitUs: 2000 } : op);
  assert.match(faults(program, wire), /"main".* failed/);
});

Deno.test("the verifier catches a slot that is reloaded while old cells still show it", () => {
  const crowded = build({
    glyphs: oddGlyphs(16),
    screens: { a: ["x", glyphRow(0, 8)], b: [glyphRow(8, 16), "y"] },
  });
  const inOnePass = { ...crowded, tables: { ...crowded.tables, reloads: false } };
  assert.match(faults(inOnePass), /"b".* row 2, column 1 shows .* between two frames/);
});

Deno.test("the verifier catches a wrong character that is gone when the frame ends", () => {
  const detour = [0xc8, 0x58, 0xc8, 0x20].map((byte, i) => ({ rs: i % 2, byte, waitUs: 100 }));
  const wire = (sent) => sent.some((op) => op.rs) ? [...sent, ...detour] : sent;
  assert.match(faults(program, wire), /row 2, column 9 shows .* between two frames/);
});
