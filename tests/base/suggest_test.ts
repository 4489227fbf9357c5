import assert from "node:assert/strict";
import * as fc from "fast-check";
import { nearest } from "../../lib/base/suggest.ts";
import { check } from "../../mod.ts";

/** The optimal string alignment distance, by its definition. */
function distance(a, b) {
  if (a === "" || b === "") return a.length + b.length;
  if (a[0] === b[0]) return distance(a.slice(1), b.slice(1));
  const ways = [[a.slice(1), b], [a, b.slice(1)], [a.slice(1), b.slice(1)]];
  if (a[0] === b[1] && a[1] === b[0]) ways.push([a.slice(2), b.slice(2)]);
  return 1 + Math.min(...ways.map(([a, b]) => distance(a, b)));
}

Deno.test("the suggestion is the first of the names that are fewest edits away", () => {
  const name = fc.string({ unit: fc.constantFrom(..."abB_"), maxLength: 9 });
  const agrees = (wanted, names) => {
    const distances = names.map((name) => distance(wanted.toLowerCase(), name.toLowerCase()));
    const least = Math.min(...distances);
    const isNear = least <= Math.floor((wanted.length + 1) / 3);
    assert.equal(nearest(wanted, names), isNear ? names[distances.indexOf(least)] : undefined);
  };
  fc.assert(fc.property(name, fc.array(name, { minLength: 5 }), agrees), { seed: 1, numRuns: 400 });
});

Deno.test("each misspelt name gets its own suggestion, however many names there are", () => {
  const names = Array.from({ length: 6000 }, (_, n) => `message_${n}`);
  const meant = names.filter((_, n) => n % 20 === 19);
  const project = {
    messages: Object.fromEntries(names.map((name) => [name, "x"])),
    screens: Object.fromEntries(meant.map((name) => [name, `{${name.replace("essa", "sea")}}`])),
  };
  const hints = check(JSON.stringify(project)).map(({ message }) => message.split("\n")[1]);
  assert.deepEqual(hints, meant.map((name) => `Did you mean "${name}"?`));
});
