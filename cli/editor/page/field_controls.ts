import type { NumberVariable, Variable } from "../../../lib/runtime/variables.ts";
import { element } from "./dom.ts";

const LARGEST = 2 ** 31 - 1;

function sliderFor(
  variable: NumberVariable,
  id: string,
  value: string,
  set: (value: string) => void,
): HTMLElement[] {
  const { decimals, most } = variable;
  const common = {
    step: (10 ** -decimals).toFixed(decimals),
    max: String(most / 10 ** decimals),
    value,
  };
  const slider = element("input", {
    type: "range",
    ariaLabel: `${variable.name} slider`,
    min: "0",
    ...common,
  });
  const box = element("input", { type: "number", id, ...common });
  for (const [moved, other] of [[slider, box], [box, slider]] as const) {
    moved.oninput = () => {
      other.value = moved.value;
      set(Math.max(-LARGEST, Math.min(LARGEST, Number(moved.value))).toFixed(decimals));
    };
  }
  return [slider, box];
}

/** A label and the controls that set one field. */
export function fieldControls(
  variable: Variable,
  values: Map<string, string>,
  onChange: () => void,
): HTMLElement[] {
  const { name } = variable;
  const id = `field-${name}`;
  const set = (value: string): void => {
    values.set(name, value);
    onChange();
  };
  const label = element("label", { htmlFor: id }, name);
  if (variable.kind === "number") {
    return [label, ...sliderFor(variable, id, values.get(name) ?? "0", set)];
  }
  const control = variable.kind === "text"
    ? element("input", { id, placeholder: "any text" })
    : element(
      "select",
      { id },
      ...variable.options.map((option, n) =>
        new Option(variable.animated ? `frame ${n}` : option, option)
      ),
    );
  control.value = values.get(name) ?? control.value;
  control.oninput = () => set(control.value);
  return [label, control];
}

export function moves(variable: Variable): boolean {
  return variable.kind === "option" && variable.animated ||
    variable.kind === "text" && variable.capacity > variable.width;
}
