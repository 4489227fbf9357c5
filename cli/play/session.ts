import { type Diagnostic, OptionError } from "../../lib/base/diagnostic.ts";
import type { Program } from "../../lib/compile/program.ts";
import { hasSetter } from "../../lib/emit/setters.ts";
import { type Action, Player } from "../../lib/render/player.ts";
import { LiveDisplay, type Screenshot } from "../../lib/render/screenshots.ts";
import type { Variable } from "../../lib/runtime/variables.ts";
import { ActionLog } from "../editor/page/action_log.ts";

const MENU_KEYS: Readonly<Record<string, string>> = {
  Up: "up",
  Down: "down",
  Enter: "select",
  Right: "select",
  Backspace: "back",
  Escape: "back",
  Left: "back",
};

/** A project that is being played, and what the terminal's keys do with it. */
export class Session {
  program!: Program;
  /** The errors of the file as it is now, or else its warnings. */
  diagnostics: readonly Diagnostic[] = [];
  /** Why the last key did nothing. */
  notice = "";
  /** The number of the field that + and - change. */
  field = 0;
  /** A value that is being typed for it. */
  typed?: string | undefined;
  readonly #log = new ActionLog();
  #player!: Player;
  #display!: LiveDisplay;

  constructor(program: Program) {
    this.load(program);
  }

  /** Takes a new version of the project, and goes to the same place in it. */
  load(program: Program): void {
    if (program.screens.length === 0) throw new OptionError("The project has no screen to play");
    this.program = program;
    this.diagnostics = program.warnings;
    this.notice = "";
    this.#display = new LiveDisplay(program);
    this.#player = new Player(program);
    this.#player.replay([{ kind: "show", screen: program.screens[0]! }, ...this.#log.actions]);
    if (this.field >= this.fields.length) [this.field, this.typed] = [0, undefined];
  }

  get fields(): Variable[] {
    return this.program.tables.variables.filter(hasSetter);
  }

  valueOf({ name }: Variable): string {
    return this.#player.valueOf(name);
  }

  screenshot(): Screenshot {
    return this.#display.show(this.#player);
  }

  take(action: Action): void {
    const taken = this.#player.take(action);
    this.#log.add(taken);
  }

  /** Returns false for a key that quits. */
  press(key: string): boolean {
    if (key === "Interrupt" || key === "q" && this.typed === undefined) return false;
    this.notice = "";
    try {
      if (this.typed === undefined) this.#command(key);
      else this.#type(key, this.typed);
    } catch (error) {
      if (!(error instanceof OptionError)) throw error;
      this.notice = error.message;
    }
    return true;
  }

  #command(key: string): void {
    const { screens, languages } = this.program;
    const { screen, language } = this.screenshot();
    const variable = this.fields[this.field];
    if (MENU_KEYS[key]) this.take({ kind: "press", key: MENU_KEYS[key] });
    else if (key === "s" || key === "S") {
      this.take({ kind: "show", screen: beside(screens, screen, key === "s" ? 1 : -1) });
    } else if (key === "l" && language) {
      this.take({ kind: "language", language: beside(languages, language, 1) });
    } else if (!variable) return;
    else if (key === "Tab" || key === "BackTab") {
      this.field = this.fields.indexOf(beside(this.fields, variable, key === "Tab" ? 1 : -1));
    } else if (key === "+" || key === "-") this.#step(variable, key === "+" ? 1 : -1);
    else if (key === "=") this.typed = "";
  }

  #type(key: string, typed: string): void {
    if (key === "Enter") {
      this.take({ kind: "set", field: this.fields[this.field]!.name, value: typed });
    }
    if (key === "Enter" || key === "Escape") this.typed = undefined;
    else if (key === "Backspace") this.typed = [...typed].slice(0, -1).join("");
    else if (/^\P{C}$/u.test(key)) this.typed = typed + key;
  }

  #step(variable: Variable, way: number): void {
    const now = this.valueOf(variable);
    let value: string;
    if (variable.kind === "option") {
      value = beside(
        variable.options,
        variable.animated ? variable.options[Number(now)]! : now,
        way,
      );
    } else if (variable.kind === "number") {
      const { decimals } = variable;
      value = ((Number(now) || 0) + way / 10 ** decimals).toFixed(decimals);
    } else throw new OptionError("Press = to type its value.");
    this.take({ kind: "set", field: variable.name, value });
  }
}

/** The next or the one before, in a ring. */
function beside<T>(items: readonly T[], item: T, way: number): T {
  return items.at((items.indexOf(item) + way) % items.length)!;
}
