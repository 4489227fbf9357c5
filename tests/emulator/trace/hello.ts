import assert from "node:assert/strict";
import { emulate, InputError } from "../../../mod.ts";
import { ops } from "../../support/display.ts";
import { Recorder } from "../../support/trace.ts";

export const HELLO = ops("C:C0 D:48 69");
export const hello = new Recorder(4).initialise().send(HELLO);

export function assertHello(trace, options) {
  const { text, findings } = emulate(trace, options);
  assert.deepEqual([text[1].trim(), findings], ["Hi", []]);
}

export function fault(trace, options) {
  try {
    emulate(trace, options);
  } catch (error) {
    if (error instanceof InputError) return error.diagnostics[0];
    throw error;
  }
  assert.fail("It was accepted");
}

/** The `pins` option of each flag that an error says to give. */
export function offeredPins({ message }) {
  return [...message.matchAll(/--pins '?([^\s']+=[^\s']+)/g)].map(([, pins]) =>
    Object.fromEntries(pins.split(",").map((pair) => pair.split("=")))
  );
}
