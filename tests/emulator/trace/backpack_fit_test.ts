import assert from "node:assert/strict";
import * as fc from "fast-check";
import { emulate } from "../../../mod.ts";
import { ops } from "../../support/display.ts";
import { BOARDS, i2cLog, i2cTransfers } from "../../support/trace.ts";
import { HELLO } from "./hello.ts";

/** What is said of the backpack: in a finding, or in the error if E never falls. */
function adviceOn(log, options) {
  try {
    return emulate(log, options).findings.find(({ rule }) => rule === "wrongBackpack")?.message;
  } catch (error) {
    assert.equal(error.diagnostics[0].code, "no-activity");
    return error.message;
  }
}

Deno.test("a log played through any other backpack shows its text, or names a flag that does", () => {
  const list = [...HELLO, ...ops("C:80 D:54 65 6D 70 20 32 31")];
  const show = (log, backpack) =>
    emulate(log, { backpack, size: "16x2" }).text.join().replace(/ +/g, " ");
  for (const board of Object.keys(BOARDS)) {
    const log = i2cLog(i2cTransfers(board, list));
    for (const backpack of [undefined, ...Object.keys(BOARDS)]) {
      const advice = adviceOn(log, { backpack });
      const next = advice ? advice.match(/Give --backpack ([\w-]+)/)?.[1] : backpack;
      assert.equal(show(log, next), "Temp 21 ,Hi ", `${board} as ${backpack}: ${advice}`);
    }
  }
});

Deno.test("with no --backpack, the wrong one's findings are not blamed on the host", () => {
  const log = i2cLog(i2cTransfers("adafruit", HELLO));
  const rules = (options) => emulate(log, options).findings.map(({ rule }) => rule);
  assert.deepEqual(rules({}), ["wrongBackpack"]);
  assert.ok(rules({ backpack: "pcf8574" }).length > 1);
});

Deno.test("the right backpack is not doubted, whatever is sent, however fast, with a byte lost", () => {
  const instruction = fc.record({ rs: fc.nat(1), byte: fc.integer({ min: 0x40, max: 0xff }) });
  const lists = fc.array(instruction, { maxLength: 80, size: "max" });
  const boards = fc.constantFrom(...Object.keys(BOARDS));
  const property = fc.property(
    lists,
    boards,
    fc.nat(100),
    (list, backpack, lost) => {
      const transfers = i2cTransfers(backpack, list).map((bytes, i) =>
        i === lost && bytes.length > 5 ? bytes.slice(0, -3) : bytes
      );
      const hurried = i2cLog(transfers).replace(/^\d+/gm, (us) => 50000 + (us - 50000) / 200);
      assert.equal(adviceOn(hurried, { backpack, i2cKhz: 3400 }), undefined);
    },
  );
  fc.assert(property, { seed: 8574, numRuns: 150 });
});

Deno.test("a host that changes RS as it raises E keeps its own finding and its backpack", () => {
  const list = ops("C:80 D:41 C:82 D:42 C:84 D:43");
  for (const backpack of Object.keys(BOARDS)) {
    // Leaves out the first of the three port bytes of each nibble.
    const transfers = i2cTransfers(backpack, list).map((bytes) =>
      bytes.length < 6 ? bytes : bytes.filter((_, i) => ![3, 6].includes(bytes.length - i))
    );
    const rules = emulate(i2cLog(transfers), { backpack }).findings.map(({ rule }) => rule);
    assert.deepEqual(rules, ["rsSetup"], backpack);
  }
});

Deno.test("a log goes on past the bytes from which its backpack is told", () => {
  const idle = Array(2000).fill(Array(60).fill(0));
  const transfers = i2cTransfers("common", HELLO);
  const log = i2cLog([...transfers.slice(0, -1), ...idle, transfers.at(-1)]);
  assert.equal(emulate(log).text[1].trim(), "Hi");
});
