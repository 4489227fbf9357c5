import type { Action } from "../../../lib/render/player.ts";

/** How often `play` and the pages let animations, marquees and timeouts advance. */
export const TICK_MS = 400;
const MOST_ACTIONS = 2000;
/** In one action. An animation that has run for so long starts again. */
const MOST_TICKS = 2520;

/** What has been done with a project, so that it can be done again when the project has changed. */
export class ActionLog {
  actions: Action[] = [];

  add(action: Action): void {
    const last = this.actions.at(-1);
    const joined = last && join(last, action);
    if (joined) this.actions[this.actions.length - 1] = joined;
    else this.actions = [...this.actions, action].slice(-MOST_ACTIONS);
  }

  /** Puts what a player made of some actions in their place. More may have been added since. */
  replace(given: readonly Action[], taken: readonly Action[]): void {
    const takenFor = new Map(given.map((action, index) => [action, taken[index]]));
    this.actions = this.actions.map((action) => takenFor.get(action) ?? action);
  }
}

/** One action that does what these two do, if there is one. */
function join(last: Action, next: Action): Action | undefined {
  if (last.kind === "tick" && next.kind === "tick") {
    return { kind: "tick", count: (last.count + next.count) % MOST_TICKS };
  }
  if (last.kind === "set" && next.kind === "set") {
    return last.field === next.field ? next : undefined;
  }
  return last.kind === next.kind && next.kind !== "press" ? next : undefined;
}
