import { fuzzOnce } from "./fuzz.ts";
import { TARGETS } from "./targets.ts";

for (const [name, target] of Object.entries(TARGETS)) {
  Deno.test(`a mutated ${name} input gives a result or a diagnostic`, () => {
    for (let seed = 0; seed < 150; seed++) fuzzOnce(target, seed);
  });
}
