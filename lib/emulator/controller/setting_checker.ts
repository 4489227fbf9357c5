import type { Controller } from "./controller.ts";
import type { SettingCheck, Situation } from "./dialects.ts";
import type { Reporter } from "./usage_checker.ts";

/** Holds a controller's settings to the checks of its dialect. */
export class SettingChecker {
  readonly #controller: Controller;
  readonly #supply: { readonly volts?: number };
  readonly #report: Reporter;
  #previousCommand?: number;
  #lastAtNs = 0;

  constructor(controller: Controller, supply: { readonly volts?: number }, report: Reporter) {
    this.#controller = controller;
    this.#supply = supply;
    this.#report = report;
  }

  /** Call it after the controller has run the command. */
  command(atNs: number, command: number): void {
    if (this.#controller.dialect.checks.length === 0) return;
    this.#lastAtNs = atNs;
    this.#check("command", { command, previousCommand: this.#previousCommand });
    this.#previousCommand = command;
  }

  finish(): void {
    if (this.#controller.display && this.#controller.knowsSettings) this.#check("end", {});
  }

  #check(when: SettingCheck["when"], commands: Partial<Situation>): void {
    const { dialect, settings } = this.#controller;
    const situation = { ...commands, settings, volts: this.#supply.volts };
    for (const check of dialect.checks) {
      if (check.when === when && check.fails(situation)) this.#report(check.kind, this.#lastAtNs);
    }
  }
}
