import type { NumberVariable, OptionVariable, Variable } from "../../../lib/runtime/variables.ts";
import { element } from "./dom.ts";

const LARGEST = 2 ** 31 - 1;
const NO_VALUE = "none";

type Setter = (value: string) => void;

/** A label and the controls that set one field. */
export function fieldControls(
  variable: Variable,
  values: Map<string, string>,
  onChange: () => void,
): HTMLElement[] {
  const { name } = variable;
  // The runtime's own variables have such names.
  if (/^\d/.test(name)) return [];
  const id = `field-${name}`;
  const set = (value: string): void => {
    values.set(name, value);
    onChange();
  };
  const label = element("label", { htmlFor: id }, name);
  if (variable.kind === "number") {
    return [label, ...numberControls(variable, id, values.get(name), set)];
  }
  const control = variable.kind === "option" ? optionList(variable) : textBox(variable);
  control.id = id;
  control.value = values.get(name) ?? control.value;
  // A list that is still being typed keeps the last picture.
  control.oninput = () => control.checkValidity() && set(control.value);
  return [label, control];
}

export function moves(variable: Variable): boolean {
  if (variable.kind === "option") return variable.animated;
  return variable.kind === "text" && variable.capacity > variable.width;
}

/** A slider and a box that follow each other. An empty box is no value, where a field has that. */
function numberControls(
  variable: NumberVariable,
  id: string,
  given: string | undefined,
  set: Setter,
): HTMLElement[] {
  const { name, decimals, most, usualMost = most, nullable, initial } = variable;
  const written = (value: number): string => (value / 10 ** decimals).toFixed(decimals);
  const first = initial === undefined && nullable ? NO_VALUE : written(initial ?? 0);
  const value = (given ?? first).replace(NO_VALUE, "");
  const step = written(1);
  const slider = element("input", {
    type: "range",
    ariaLabel: `${name} slider`,
    min: "0",
    max: written(usualMost),
    step,
    value: value || "0",
  });
  const placeholder = nullable ? NO_VALUE : "";
  const box = element("input", { type: "number", id, step, value, placeholder });
  for (const [moved, other] of [[slider, box], [box, slider]] as const) {
    moved.oninput = () => {
      other.value = moved.value;
      const clamped = Math.max(-LARGEST, Math.min(LARGEST, Number(moved.value)));
      set(nullable && moved.value === "" ? NO_VALUE : clamped.toFixed(decimals));
    };
  }
  return [slider, box];
}

function optionList({ options, animated, initial = 0 }: OptionVariable): HTMLSelectElement {
  const items = options.map((option, n) => new Option(animated ? `frame ${n}` : option, option));
  const list = element("select", {}, ...items);
  list.selectedIndex = initial;
  return list;
}

function textBox(variable: Variable): HTMLInputElement {
  if (variable.kind === "text") {
    return element("input", { placeholder: "any text", value: variable.initial ?? "" });
  }
  return element("input", {
    placeholder: "10, 40, 75",
    pattern: "\\s*(-?\\d+(\\s*,\\s*|\\s+|$))*",
  });
}
