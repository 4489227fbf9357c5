import { indices, maxBy, repeated } from "../../base/lists.ts";
import { formatNumber } from "../../runtime/number.ts";
import type { DrawingPart } from "../../runtime/parts.ts";
import { type Drawing, extentOf, type Picker, type Shape, shapesInWords } from "./shape.ts";

/** Shows the values at which shapes are widest, and how they then look, for an error's hint. */
export function describeWidest(shapes: readonly Shape[], width: number): string | undefined {
  const values = new Map<string, string>();
  const labels = widestLabels(shapes, values);
  if (values.size === 0) return;
  const settings = [...values].map(([name, value]) => `${name}=${value}`).join(" ");
  const inside = labels.slice(0, width).join("");
  const beyond = labels.slice(width, 2 * width + MOST_BEYOND).join("");
  return `With ${settings} it would be |${inside}|${beyond}`;
}

const MOST_BEYOND = 20;

/** A label for each cell. It notes the values that it takes. */
function widestLabels(shapes: readonly Shape[], values: Map<string, string>): string[] {
  return shapes.flatMap((shape) => {
    switch (shape.kind) {
      case "cells":
        return shape.cells.map(({ label }) => label);
      case "fill":
        return [];
      case "drawing":
        return drawingLabels(shape, values);
      case "pick":
        return widestOption(shape, values);
      case "overlay":
        return widestLabels(shape.shapes, values);
      case "group": {
        const labels = widestLabels(shape.shapes, values);
        return [...labels, ...repeated(" ", shape.extent.most - labels.length)];
      }
    }
  });
}

function widestOption(shape: Picker, values: Map<string, string>): string[] {
  // An option with no value stands for one that is missing or wrong, and is no good example.
  const usual = indices(shape.options.length).filter((option) =>
    shape.values[option] !== undefined
  );
  const widthOfOption = (option: number): number => extentOf(shape.options[option]!).most;
  const asWide = usual.filter((option) => widthOfOption(option) === shape.extent.most);
  const fullest = (option: number): number => shapesInWords(shape.options[option]!).trim().length;
  const option = maxBy(asWide, fullest) ?? maxBy(indices(shape.options.length), widthOfOption)!;
  const value = shape.values[option];
  if (value && !values.has(shape.name)) values.set(shape.name, value);
  return widestLabels(shape.options[option]!, values);
}

function drawingLabels({ name, part }: Drawing, values: Map<string, string>): string[] {
  const text = widestText(part);
  if (!values.has(name)) values.set(name, text);
  return [...text.padEnd(part.width)];
}

function widestText(part: DrawingPart): string {
  if (part.kind === "text") return "W".repeat(part.width);
  if (part.kind !== "number") return "█".repeat(part.width);
  const { format } = part;
  const nines = indices(format.characters + 1).map((digits) => format.base ** digits - 1);
  const texts = nines.map((value) => formatNumber(format, value)?.trim() ?? "");
  return maxBy(texts, ({ length }) => length)!;
}
