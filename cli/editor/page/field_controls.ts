import type { NumberVariable, OptionVariable, Variable } from "../../../lib/runtime/variables.ts";
import type { Picture, ShownField } from "../picture.ts";
import { element, fill } from "./dom.ts";

const LARGEST = 2 ** 31 - 1;
const NO_VALUE = "none";

type Control = HTMLInputElement | HTMLSelectElement;
type Setter = (value: string) => void;

/** A label and controls for each field. They follow what keys do to it, unless they have the focus. */
export function showFields(
  parent: HTMLElement,
  fields: Picture["fields"],
  set: (field: string, value: string) => void,
): void {
  const forms = fields.map(({ variable, setting }) => [variable, setting]);
  const allControlsOf = (field: ShownField): HTMLElement[] =>
    controlsOf(field, (value) => set(field.variable.name, value));
  fill(parent, forms, () => fields.flatMap(allControlsOf));
  for (const { variable, value } of fields) {
    const controls = [...parent.querySelectorAll<Control>("input, select")].filter(({ name }) =>
      name === variable.name
    );
    if (controls.includes(document.activeElement as Control)) continue;
    for (const control of controls) {
      const whenNone = control.type === "range" ? "0" : "";
      control.value = variable.kind === "number" && value === NO_VALUE ? whenNone : value;
    }
  }
}

function controlsOf({ variable, setting }: ShownField, set: Setter): HTMLElement[] {
  const { name } = variable;
  const id = `field-${name}`;
  const label = element("label", { htmlFor: id }, name);
  if (variable.kind === "number") return [label, ...numberControls(variable, setting, id, set)];
  const control = variable.kind === "option" ? optionList(variable) : textBox(variable);
  // A list that is still being typed keeps the last picture.
  Object.assign(control, {
    id,
    name,
    className: "wide",
    oninput: () => control.checkValidity() && set(control.value),
  });
  return [label, control];
}

/** A slider and a box that follow each other. An empty box is no value, where a field has that. */
function numberControls(
  variable: NumberVariable,
  range: ShownField["setting"],
  id: string,
  set: Setter,
): HTMLElement[] {
  const { name, decimals, most, usualMost = most, nullable } = variable;
  const written = (value: number): string => (value / 10 ** decimals).toFixed(decimals);
  const step = written(1);
  const ariaLabel = `${name} slider`;
  const slider = element("input", {
    type: "range",
    name,
    ariaLabel,
    min: written(range?.least ?? 0),
    max: written(range?.most ?? usualMost),
    step,
  });
  const box = element("input", {
    type: "number",
    name,
    id,
    step,
    placeholder: nullable ? NO_VALUE : "",
  });
  for (const [moved, other] of [[slider, box], [box, slider]] as const) {
    moved.oninput = () => {
      other.value = moved.value;
      const clamped = Math.max(-LARGEST, Math.min(LARGEST, Number(moved.value)));
      set(nullable && moved.value === "" ? NO_VALUE : clamped.toFixed(decimals));
    };
  }
  return [slider, box];
}

function optionList({ options, animated }: OptionVariable): HTMLSelectElement {
  const items = options.map((option, n) =>
    animated ? new Option(`frame ${n}`, String(n)) : new Option(option)
  );
  return element("select", {}, ...items);
}

function textBox({ kind }: Variable): HTMLInputElement {
  if (kind === "text") return element("input", { placeholder: "any text, or a list: a,b,c" });
  return element("input", {
    placeholder: "10, 40, 75",
    pattern: "\\s*(-?\\d+(\\s*,\\s*|\\s+|$))*",
  });
}
