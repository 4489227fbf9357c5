import assert from "node:assert/strict";
import { FRAMES, GLYPHS } from "../support/dryer_frames.ts";
import { readJson, testWithReference } from "../support/tools.ts";

testWithReference("the benchmark's frames are those of the reference workload", (pathOf) => {
  const { steps, glyphs } = readJson(pathOf("workload/workload.json"));
  const charOf = (_, name) => Object.keys(GLYPHS).find((c) => `${GLYPHS[c]}` === `${glyphs[name]}`);
  assert.deepEqual(
    FRAMES,
    steps.map(({ rows }) => rows.map((row) => row.replace(/\{(\w+)}/g, charOf))),
  );
});
