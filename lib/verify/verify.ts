import type { Report } from "../base/diagnostic.ts";
import { quote } from "../base/wording.ts";
import type { Program } from "../compile/program.ts";
import { initSequence, screenSequence } from "../compile/sequences.ts";
import type { Instruction } from "../runtime/instruction.ts";
import { Painter } from "../runtime/painter.ts";
import { UiState } from "../runtime/state.ts";
import { EdgeFinder, type Trial } from "./edges.ts";
import { expectedCells } from "./expected.ts";
import { firstWindow, viewTrials } from "./menus.ts";
import { GivenValues } from "./reading.ts";
import { TestDisplay } from "./test_display.ts";

export const OUR_FAULT =
  "This is a fault in lcdsmith, not in your project. Please report it with this file.";

/** Stands between the runtime and the display, for tests to break. */
type Wire = (sent: Instruction[]) => Instruction[];

interface VerifyOptions {
  readonly wire?: Wire;
  readonly onProgress?: (share: number) => void;
}

/**
 * Replays every view on the emulator: from power-on, after another view, and with its fields at
 * their edge values. In each change, it looks at the glass after every byte.
 */
export function verifyScreens(program: Program, report: Report, options: VerifyOptions = {}): void {
  const { views } = program;
  if (views.length === 0) return;
  const verifier = new ScreenVerifier(program, options.wire ?? ((sent) => sent));
  views.forEach(({ screen }, index) => {
    options.onProgress?.(index / views.length);
    const fault = verifier.faultFromPowerOn(index) ?? verifier.faultWhileRunning(index);
    if (fault === undefined) return;
    const message = `Screen ${quote(screen.name)} failed on the emulator ${fault}`;
    report.error("verification", screen.place, message, OUR_FAULT);
  });
}

class ScreenVerifier {
  readonly #program: Program;
  readonly #wire: Wire;
  readonly #painter: Painter;
  readonly #state: UiState;
  /** One display that goes through all views, as a product's does. */
  readonly #running: TestDisplay;
  readonly #firstValues: GivenValues;
  readonly #values: GivenValues;
  #edges: EdgeFinder;

  constructor(program: Program, wire: Wire) {
    const { tables, views } = program;
    this.#program = program;
    this.#wire = wire;
    this.#painter = new Painter(tables);
    this.#state = new UiState(tables);
    this.#firstValues = new GivenValues(tables.variables);
    this.#values = new GivenValues(tables.variables);
    this.#edges = new EdgeFinder(tables.variables);
    this.#running = new TestDisplay(program).send(wire(this.#painter.initialise()));
    this.#running.send(this.#paint(views.length - 1));
  }

  faultFromPowerOn(index: number): string | undefined {
    const program = this.#program;
    const { screen, language } = this.#screenAndLanguage(index);
    const display = new TestDisplay(program);
    display.send(this.#wire(initSequence(program)));
    display.scribble();
    display.send(this.#wire(screenSequence(program, screen, language)));
    for (const [variable, value] of firstWindow(program.tables, screen, this.#firstValues)) {
      this.#firstValues.set(variable, value);
    }
    const fault = display.fault(expectedCells(program.views[index]!, program, this.#firstValues));
    return fault && `from power-on: ${fault}`;
  }

  faultWhileRunning(index: number): string | undefined {
    const view = this.#program.views[index]!;
    const { tables } = this.#program;
    const { screen, language } = this.#screenAndLanguage(index);
    if (language === 0) this.#edges = new EdgeFinder(tables.variables);
    const trials = viewTrials(view, tables, screen, this.#edges);
    for (const [round, trial] of trials.entries()) {
      for (const [variable, value] of trial) {
        this.#state.set(variable, value);
        this.#values.set(variable, value);
      }
      const sameView = (round > 0 || this.#program.views.length === 1) && !view.screen.menu;
      const wanted = expectedCells(view, this.#program, this.#values);
      const fault = this.#running.faultInChange(this.#paint(index), wanted, sameView);
      if (fault === undefined) continue;
      const when = round === 0 ? "after another screen" : `with ${this.#describe(trial)}`;
      return `${when}: ${fault}`;
    }
  }

  #paint(index: number): Instruction[] {
    Object.assign(this.#state, this.#screenAndLanguage(index));
    return this.#wire(this.#painter.paint(this.#state.frame()));
  }

  #screenAndLanguage(index: number): { screen: number; language: number } {
    const languages = this.#program.languages.length || 1;
    return { screen: Math.floor(index / languages), language: index % languages };
  }

  #describe(trial: Trial): string {
    const { variables } = this.#program.tables;
    const pairs = [...trial].map(([at, value]) => `${variables[at]!.name}=${quote(String(value))}`);
    return pairs.join(" ");
  }
}
