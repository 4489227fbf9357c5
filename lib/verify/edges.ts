import { indices } from "../base/lists.ts";
import type { Drawing, Shape } from "../fields/common/shape.ts";
import { LARGEST_VALUE } from "../fields/common/value.ts";
import type { NumberPart, OverlayPart, PickPart } from "../runtime/parts.ts";
import type { ScaleStep } from "../runtime/reading.ts";
import type { TextVariable, Variable } from "../runtime/variables.ts";
import { edgeNumbers, outerNumbers } from "./number.ts";
import { type Given, valuesFor } from "./reading.ts";
import { edgeTexts } from "./text.ts";

/** Values to try together, by the numbers of their variables. */
export type Trial = ReadonlyMap<number, Given>;

/** Finds the values to try on one screen, in each of its languages in turn. */
export class EdgeFinder {
  readonly #variables: readonly Variable[];
  readonly #tried = new Set<Shape>();
  readonly #triedNumbers = new Set<string>();

  constructor(variables: readonly Variable[]) {
    this.#variables = variables;
  }

  /**
   * The values at which the shapes are most likely to go wrong. Together they show every option and
   * every glyph, on both sides of every threshold. Shapes that stand side by side are tried side by
   * side, and one that stands in several options only in the first, so the trials grow with the
   * project and not with the product of its choices.
   */
  trials(shapes: readonly Shape[]): Trial[] {
    this.#tried.clear();
    return this.#trialsOfAll(shapes);
  }

  #trialsOfAll(shapes: readonly Shape[]): Trial[] {
    return inRounds(shapes.map((shape) => this.#trialsOf(shape)));
  }

  #trialsOf(shape: Shape): Trial[] {
    if (shape.kind === "cells" || shape.kind === "fill" || this.#tried.has(shape)) return [];
    this.#tried.add(shape);
    switch (shape.kind) {
      case "drawing":
        return this.#drawingTrials(shape);
      case "pick":
        return shape.options.flatMap((shapes, option) => {
          const [picking, ...edges] = this.#picking(shape.part, option);
          const inner = this.#trialsOfAll(shapes).map((trial) => merged([picking!, trial]));
          // The shapes inside may set the same variable, and so lead to another option.
          const isPicked = inner.some((trial) => agrees(trial, picking!));
          return [...isPicked ? [] : [picking!], ...edges, ...inner];
        });
      case "group":
        return this.#trialsOfAll(shape.shapes);
      case "overlay":
        return [...blinkTrials(shape.part), ...this.#trialsOfAll(shape.shapes)];
    }
  }

  /** The values that pick an option: the least and the greatest. */
  #picking(part: PickPart, option: number): Trial[] {
    if (part.kind === "option") return [new Map([[part.variable, option]])];
    const { reading } = part;
    if (part.kind === "empty") {
      return [option === 0 ? valuesFor(reading, 0) : new Map([[reading.variable, null]])];
    }
    const least = part.thresholds[option - 1];
    const next = part.thresholds[option];
    const edges = [least, next === undefined ? LARGEST_VALUE : next - 1];
    return [...new Set(edges)].flatMap((edge) =>
      edge === undefined ? [] : [valuesFor(reading, edge)]
    );
  }

  /** A number that moves nothing and takes no slot draws alike wherever it stands. */
  #edgesOf(part: NumberPart): number[] {
    const key = JSON.stringify(part);
    const isKnown = this.#triedNumbers.has(key) && !part.closesUp && part.pitch === 0;
    this.#triedNumbers.add(key);
    return isKnown ? outerNumbers(part) : edgeNumbers(part);
  }

  #drawingTrials({ part, list }: Drawing): Trial[] {
    if (part.kind === "number") {
      return this.#edgesOf(part).map((edge) => valuesFor(part.reading, edge));
    }
    if (part.kind === "text") {
      const texts = edgeTexts(this.#variables[part.variable] as TextVariable);
      return ["", ...texts].map((text) => new Map([[part.variable, text]]));
    }
    // Each step of the first cell that it draws, the last but one of all, and values out of range.
    const { steps } = part.reading.steps.at(-1) as ScaleStep;
    const below = part.kind === "level" ? part.below : 0;
    const lit = [
      ...indices(list.length + 1).map((step) => below + step),
      steps - 1,
      steps + 1,
      -1,
    ];
    const trials = lit.map((step) => valuesFor(part.reading, step));
    const { variable } = part.reading;
    if (this.#variables[variable]!.kind !== "series") return trials;
    const levels = trials.map((trial) => trial.get(variable) as number);
    return trials.map((trial, round) => {
      const series = indices(part.width).map((x) =>
        levels[(round + x) % (levels.length + 1)] ?? null
      );
      return trial.set(variable, series);
    });
  }
}

/** The shapes are hidden, and then shown again for the trials that follow. */
function blinkTrials(part: OverlayPart): Trial[] {
  if (part.kind !== "blink") return [];
  const conditions = part.when ? [0, 1].map((value) => valuesFor(part.when!, value)) : [new Map()];
  const hidden = conditions.map((condition) => merged([condition, new Map([[part.phase, 1]])]));
  return [...hidden, new Map([[part.phase, 0]])];
}

/** Takes a trial from each list for each round, until the longest is through. */
function inRounds(lists: readonly (readonly Trial[])[]): Trial[] {
  const count = Math.max(1, ...lists.map(({ length }) => length));
  const rounds = indices(count).map((round) => lists.flatMap((list) => list[round] ?? []));
  return rounds.flatMap(combined);
}

/** As few trials as will hold these. Two that set a variable differently cannot be one. */
function combined(trials: readonly Trial[]): Trial[] {
  const results = [new Map<number, Given>()];
  for (const trial of trials) {
    const fitting = results.find((result) => agrees(result, trial));
    if (!fitting) results.push(new Map(trial));
    else for (const [variable, value] of trial) fitting.set(variable, value);
  }
  return results;
}

function agrees(a: Trial, b: Trial): boolean {
  return [...b].every(([variable, value]) => !a.has(variable) || a.get(variable) === value);
}

/** Of two values for one variable, the later counts. */
export function merged(trials: readonly Trial[]): Trial {
  return new Map(trials.flatMap((trial) => [...trial]));
}
