import { InputError, OptionError } from "../../lib/base/diagnostic.ts";
import { Dice } from "../support/random_project.ts";

const utf8 = (text) => [...new TextEncoder().encode(text)];
const PIECES = [
  ...`{ } [ ] ( ) " ' \\ : , ; # | - * & ! % @ / . 0 1 9 x -1 255 1e99 99999999999 0x __proto__ constructor {fill} {{ ガ ﾞ ż 😀 /* */`
    .split(" "),
  ...[
    "\n",
    "\n\n",
    "\r",
    "\t",
    " ",
    "  ",
    "\0",
    "\u0301",
    "\u00A0",
    "\u200B",
    "\uFEFF",
    ": ",
    "\n  - ",
  ],
].map(utf8);

function mutate(bytes, { int, pick }) {
  const at = int(0, bytes.length);
  const from = int(0, bytes.length);
  const span = pick([0, 1, 1, 2, 8, 40]);
  const inserted = pick([
    () => [],
    () => [int(0, 255)],
    () => pick(PIECES),
    () => pick(PIECES),
    () => bytes.slice(from, from + int(1, 40)),
    () => Array(pick([3, 50, 2000])).fill(pick(PIECES)).flat(),
  ])();
  return [...bytes.slice(0, at), ...inserted, ...int(0, 30) ? bytes.slice(at + span) : []];
}

/** Runs a target on one seeded mutation, and throws unless that gives a result or a diagnostic. */
export function fuzzOnce({ seeds, run }, seed) {
  const dice = new Dice(seed);
  const start = dice.pick(seeds);
  let bytes = typeof start === "string" ? utf8(start) : [...start];
  for (let count = dice.pick([1, 1, 2, 4]); count > 0; count--) bytes = mutate(bytes, dice);
  try {
    run(Uint8Array.from(bytes));
  } catch (cause) {
    const isOurFault = cause.diagnostics?.some(({ code }) => code === "verification");
    if (!isOurFault && (cause instanceof InputError || cause instanceof OptionError)) return;
    const input = JSON.stringify(new TextDecoder().decode(Uint8Array.from(bytes)));
    throw new Error(`Seed ${seed} crashed on ${input}`, { cause });
  }
}
