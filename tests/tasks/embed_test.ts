import assert from "node:assert/strict";
import { embeddedFiles } from "../../tasks/embed.ts";

Deno.test("the embedded fonts and templates are fresh", () => {
  for (const [path, text] of Object.entries(embeddedFiles())) {
    assert.ok(Deno.readTextFileSync(path) === text, `${path} is stale: run deno task embed`);
  }
});
