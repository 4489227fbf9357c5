import type { Report } from "../base/diagnostic.ts";
import { quote } from "../base/wording.ts";
import type { Program } from "../compile/program.ts";
import { initSequence, screenSequence } from "../compile/sequences.ts";
import type { View } from "../compile/tables/pack.ts";
import type { Block } from "../fields/common/block.ts";
import type { Instruction } from "../runtime/instruction.ts";
import { Painter } from "../runtime/painter.ts";
import { UiState } from "../runtime/state.ts";
import { edgeValues } from "./edges.ts";
import { expectedCells, type Value } from "./expected.ts";
import { TestDisplay } from "./test_display.ts";

export const OUR_FAULT =
  "This is a fault in lcdsmith, not in your project. Please report it with this file.";

interface VerifyOptions {
  /** Stands between the runtime and the display, for tests to break. */
  readonly wire?: (sent: Instruction[]) => Instruction[];
  readonly onProgress?: (share: number) => void;
}

/**
 * Replays every view on the emulator: from power-on, after another view, and with its fields at
 * their edge values.
 */
export function verifyScreens(
  program: Program,
  report: Report,
  { wire = (sent) => sent, onProgress }: VerifyOptions = {},
): void {
  const { tables, views, display } = program;
  const languages = tables.languages.length || 1;
  const fieldNumbers = new Map(tables.fields.map(({ name }, field) => [name, field]));
  const init = initSequence(program);
  const painter = new Painter(tables);
  const state = new UiState(tables);
  const running = new TestDisplay(program).send(wire(painter.initialise()));
  const show = (index: number): TestDisplay => {
    Object.assign(state, { screen: Math.floor(index / languages), language: index % languages });
    return running.send(wire(painter.paint(state.frame())));
  };
  const zero = ({ spec }: Block): Value => spec?.kind === "text" ? "" : 0;

  function* trials(view: View, index: number): Generator<[string, TestDisplay, typeof zero]> {
    const sequence = screenSequence(program, Math.floor(index / languages), index % languages);
    yield [
      "from power-on",
      new TestDisplay(program).send(wire(init)).scribble().send(wire(sequence)),
      zero,
    ];
    const edges = new Map(
      view.fields.map(({ block }) => [block, [zero(block), ...edgeValues(block)]]),
    );
    const rounds = Math.max(1, ...[...edges.values()].map((values) => values.length));
    for (let round = 0; round < rounds; round++) {
      const valueOf = (block: Block): Value => edges.get(block)![round % edges.get(block)!.length]!;
      const values = [...edges.keys()].map((block) => {
        state.set(fieldNumbers.get(block.name)!, valueOf(block));
        return `${block.name}=${quote(String(valueOf(block)))}`;
      });
      yield [
        round === 0 ? "after another screen" : `with ${values.join(" ")}`,
        show(index),
        valueOf,
      ];
    }
  }

  if (views.length > 0) show(views.length - 1);
  views.forEach((view, index) => {
    onProgress?.(index / views.length);
    for (const [when, bench, valueOf] of trials(view, index)) {
      const fault = bench.fault(expectedCells(view, display, valueOf));
      if (fault === undefined) continue;
      return report.error(
        "verification",
        view.screen.place,
        `Screen ${quote(view.screen.name)} failed on the emulator ${when}: ${fault}`,
        OUR_FAULT,
      );
    }
  });
}
