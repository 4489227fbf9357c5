import { createUi, init, type Instruction } from "./ui.ts";

/** Prints each write for `lcdsmith emulate`. Put your own GPIO or serial code here. */
function send(instructions: readonly Instruction[]): void {
  const words = instructions.map(({ rs, byte }) =>
    `${rs ? "D" : "C"}:${byte.toString(16).padStart(2, "0")}\n`
  );
  Deno.stdout.writeSync(new TextEncoder().encode(words.join("")));
}

const ui = createUi();
send([...init, ...ui.begin()]);
ui.show("monitor");
for (const load of [12, 57]) {
  ui.set("load", load);
  ui.set("meter", load);
  send(ui.flush());
}
