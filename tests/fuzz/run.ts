// deno task fuzz [SECONDS FOR EACH PARSER] [FIRST SEED]
import { printTable } from "../bench/support.ts";
import { fuzzOnce } from "./fuzz.ts";
import { TARGETS } from "./targets.ts";

const [seconds = 30, first = 1000] = Deno.args.map(Number);
const HANG_MS = 3000;

const rows = Object.entries(TARGETS).map(([name, target]) => {
  let [seed, slowest] = [first, { ms: 0 }];
  for (const end = performance.now() + seconds * 1000; performance.now() < end; seed++) {
    const start = performance.now();
    fuzzOnce(target, seed);
    const ms = Math.round(performance.now() - start);
    if (ms >= slowest.ms) slowest = { ms, seed };
  }
  return [name, seed - first, `${slowest.ms} (seed ${slowest.seed})`, slowest.ms < HANG_MS];
});
printTable(["Parser", "Inputs", "Slowest, ms", ""], rows);
