import assert from "node:assert/strict";
import { COMMANDS } from "../../cli/commands.ts";
import { parseAny } from "../../cli/parse_any.ts";
import { parsePlain } from "../../cli/parse_plain.ts";
import { Dice } from "../support/random_project.ts";

Deno.test("whatever call the quick parser takes, commander reads the same", () => {
  const { pick, list } = new Dice(1);
  const value = () =>
    pick(["a.h", "-", "", "7", "a=1,b=2", "json", "ascii", "-5", "--", "-qo", "help"]);
  let taken = 0;
  for (let n = 0; n < 3000; n++) {
    const { name, options } = pick(COMMANDS);
    const flag = () => pick(pick([...options, { flags: "-h" }]).flags.match(/(?<!\S)--?[\w-]+/g));
    const args = [name, ...list(0, 4, () => pick([[flag()], [flag(), value()], [value()]])).flat()];
    const call = parsePlain(COMMANDS, args);
    if (call && ++taken) assert.deepEqual(call, parseAny(COMMANDS, args), JSON.stringify(args));
  }
  assert.ok(taken > 300);
});
