// Runs the dryer's module on MicroPython, and prints the table of docs/benchmarks.md.
import { emitPython } from "../../mod.ts";
import { dryerInPython, runDryer, WIRINGS } from "../support/dryer.ts";
import { callsOfPython, microPython } from "../support/python.ts";
import { printTable } from "./support.ts";

const { program, steps } = dryerInPython({ bus: "pcf8574", i2c_khz: 100 });
const run = await microPython({ "ui.py": emitPython(program) });

/** This build collects only between two runs of code. */
function heapInUse() {
  run("gc.collect()");
  return Number(run("print(gc.mem_alloc())"));
}

/** With the collector off, so that garbage counts too. */
function allocatedByFlush(before) {
  return Number(run(`${before}\nmeasure()`));
}

run(`import gc, time
class Bus:
    def writeto(self, address, data):
        return len(data)
def measure():
    gc.disable()
    before = gc.mem_alloc()
    ui.flush()
    after = gc.mem_alloc()
    gc.enable()
    print(after - before)
`);
const empty = heapInUse();
run("from ui import Ui");
const imported = heapInUse();
run(`ui = Ui(Bus())\n${steps.join("\n")}`);
const running = heapInUse();
const idle = allocatedByFlush("");
const unchanged = allocatedByFlush('ui.show("status"); ui.set("percent", 100); ui.tick()');
const changed = allocatedByFlush('ui.set("chamber", -12.3)');

const calls = (await callsOfPython(program, steps, "micropython")).slice(1).flat();
const wireBytes = calls.filter(([kind]) => kind === "i2c").reduce(
  (sum, call) => sum + call.length - 1,
  0,
);
const { i2cBytes } = await runDryer(WIRINGS.i2c100);

const row = (what, figure, target) => [what, figure, target, figure <= target];
printTable(["The dryer on MicroPython", "lcdsmith", "Target", ""], [
  row("Heap after import, B", imported - empty, 16_000),
  ["Heap with a running Ui, B", running - empty, "", ""],
  ["Source, B", new TextEncoder().encode(emitPython(program)).length, "", ""],
  row("Allocated by a flush with nothing to send, B", Math.max(idle, unchanged), 0),
  row("Allocated by a flush that changes a number, B", changed, 199),
  row("Bytes on the I2C wire, 100 kHz, against C", wireBytes, i2cBytes),
]);
