import type { BarSpec, FieldSpec, NumberSpec } from "../../../lib/runtime/tables.ts";
import { element } from "./dom.ts";

const LARGEST = 2 ** 31 - 1;

function sliderFor(
  spec: NumberSpec | BarSpec,
  id: string,
  value: string,
  set: (value: string) => void,
): HTMLElement[] {
  const decimals = spec.kind === "number" ? spec.decimals : 0;
  const most = spec.kind === "bar"
    ? spec.max
    : Math.min(LARGEST, 10 ** (spec.characters - Number(decimals > 0)) - 1);
  const common = {
    step: (10 ** -decimals).toFixed(decimals),
    max: String(most / 10 ** decimals),
    value,
  };
  const slider = element("input", {
    type: "range",
    ariaLabel: `${spec.name} slider`,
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
  spec: FieldSpec,
  values: Map<string, string>,
  onChange: () => void,
): HTMLElement[] {
  const { name } = spec;
  const id = `field-${name}`;
  const set = (value: string): void => {
    values.set(name, value);
    onChange();
  };
  const label = element("label", { htmlFor: id }, name);
  if (spec.kind === "number" || spec.kind === "bar") {
    return [label, ...sliderFor(spec, id, values.get(name) ?? "0", set)];
  }
  const control = spec.kind === "text"
    ? element("input", { id, placeholder: "any text" })
    : element(
      "select",
      { id },
      ...spec.options.map((option, n) => new Option(spec.animated ? `frame ${n}` : option, option)),
    );
  control.value = values.get(name) ?? control.value;
  control.oninput = () => set(control.value);
  return [label, control];
}

export function moves(spec: FieldSpec): boolean {
  return spec.kind === "choice" && spec.animated || spec.kind === "text" && spec.room > spec.width;
}
