import type { Program } from "../compile/program.ts";
import { initSequence, screenSequence } from "../compile/sequences.ts";
import type { Report } from "../diagnostic.ts";
import type { Instruction } from "../runtime/instruction.ts";
import { Painter } from "../runtime/painter.ts";
import { quote } from "../wording.ts";
import { Bench } from "./bench.ts";

/**
 * Replays every screen on the emulator, from power-on and after another screen, and compares the
 * dots with the source's. `wire` stands between the runtime and the display, for tests to break.
 */
export function verify(
  program: Program,
  report: Report,
  wire: (sent: Instruction[]) => Instruction[] = (sent) => sent,
): void {
  const { tables, views } = program;
  const init = initSequence(program);
  const painter = new Painter(tables);
  const running = new Bench(program).send(wire(painter.initialise()));
  if (views.length > 0) running.send(wire(painter.paint({ screen: views.length })));

  views.forEach((view, index) => {
    const fresh = new Bench(program).send(wire(init)).scribble();
    const trials = {
      "from power-on": fresh.send(wire(screenSequence(program, index))),
      "after another screen": running.send(wire(painter.paint({ screen: index + 1 }))),
    };
    for (const [when, bench] of Object.entries(trials)) {
      const fault = bench.fault(view.cells);
      if (fault === undefined) continue;
      return report.error(
        "verification",
        view.screen.place,
        `Screen ${quote(view.screen.name)} failed on the emulator ${when}: ${fault}`,
        "This is a fault in lcdsmith, not in your project. Please report it with this file.",
      );
    }
  });
}
