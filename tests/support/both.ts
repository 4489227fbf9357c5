// Makes the same calls on the compiled C, the TypeScript and MicroPython, which must agree.
import assert from "node:assert/strict";
import { ScreenText } from "../../lib/render/screen_text.ts";
import { inC, inTypeScript, resultOfC } from "./calls.ts";
import { importGenerated } from "./module.ts";
import { callsOfPython, inPython, resultOfPython } from "./python.ts";
import { callsOfC, Wire } from "./wire.ts";

/** For each call: its `result`, as `runBoth` gives it, and the bytes that it `sent`. */
export async function stepsOf(program, given, list) {
  const calls = [["begin"], ...given];
  const logs = await callsOfC(program, calls.map(inC), undefined, list);
  const ui = (await importGenerated(program)).createUi();
  const pythonLogs = await callsOfPython(
    program,
    calls.map((call) => inPython(call, program, list)),
    "micropython",
  );
  const [c, ts, python] = [new Wire(program), new Wire(program).powerUp(), new Wire(program)];
  return calls.map((call, step) => {
    const result = inTypeScript(ui, call, list);
    const sent = ts.write(Array.isArray(result) ? result : []);
    assert.deepEqual(
      [c.call(logs[step]), python.call(pythonLogs[step])],
      [sent, sent],
      `step ${step}`,
    );
    if (!Array.isArray(result)) {
      const inC = resultOfC(call, logs[step], program);
      assert.deepEqual(inC, result instanceof Uint8Array ? [...result] : result, `step ${step}`);
      assert.deepEqual(
        resultOfPython(call, pythonLogs[step], program),
        inC ?? null,
        `Python, step ${step}`,
      );
      return { result: inC, sent };
    }
    return { result: new ScreenText(program).rows(c.lcd.glass), sent };
  }).slice(1);
}

/** For each call: after a flush the rows on the glass, and else what it returned. */
export async function runBoth(program, calls, list) {
  const steps = await stepsOf(program, calls, list);
  return steps.map(({ result }) => result);
}

/** `"down down select"` as calls. */
export function presses(keys) {
  return keys.split(" ").map((key) => ["press", key]);
}

/** What the flushes among the calls showed. */
export async function framesOf(program, calls, list) {
  return (await runBoth(program, calls, list)).filter((_, step) => calls[step][0] === "flush");
}
