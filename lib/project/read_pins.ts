import type { Report } from "../base/diagnostic.ts";
import { isIdentifier } from "../base/identifiers.ts";
import type { Place } from "../base/source.ts";
import { listOf, quote } from "../base/wording.ts";
import { dataPinNames, PIN_NAMES, type PinName, type Pins } from "../hardware/pins.ts";
import type { Node } from "../yaml/nodes.ts";
import { knownEntries } from "../yaml/values.ts";

const GROUND = /^(gnd|ground|none)$/i;

/** Each as a sketch would write it. R/W may be on ground, and then has no pin. */
export function readPins(node: Node, report: Report): Pins {
  const pins: Partial<Record<PinName, string>> = {};
  for (const [name, value] of knownEntries(node, PIN_NAMES, '"pins"', report)) {
    if (name === "rw" && value.kind === "text" && GROUND.test(value.value)) continue;
    const pin = readPin(value, report);
    const other = Object.entries(pins).find(([, taken]) => pin !== "" && taken === pin);
    if (other) {
      const fact = `Pin ${pin} is named twice: for ${quote(other[0])} and for ${quote(name)}`;
      report.error("duplicate-key", value.place, fact);
    }
    pins[name as PinName] = pin;
  }
  return pins;
}

/** Reports the pins that a bus lacks, and those that it has no use for. */
export function checkPins(
  pins: Pins,
  dataLines: 4 | 8,
  controllers: number,
  place: Place,
  report: Report,
): void {
  const needed: PinName[] = [
    "rs",
    "e",
    ...controllers > 1 ? ["e2"] as const : [],
    ...dataPinNames(dataLines),
  ];
  const missing = needed.filter((name) => pins[name] === undefined);
  const extra = PIN_NAMES.filter((name) =>
    pins[name] !== undefined && ![...needed, "rw", "backlight"].includes(name)
  );
  if (missing.length > 0) {
    const example = needed.map((name, index) => `${name}: ${pins[name] || index + 2}`).join(", ");
    const fact = `The display has no pin for ${listOf(missing.map(quote), "or")}`;
    report.error("missing-key", place, fact, `Name each under "pins", as in { ${example} }.`);
  } else if (extra.length > 0) {
    const fact = `This display on a ${dataLines}-bit bus has no ${listOf(extra.map(quote), "or")}`;
    report.error("bad-value", place, fact, 'Take them away, or change "bus" or "size".');
  }
}

/** Empty after an error. */
function readPin(node: Node, report: Report): string {
  const text = node.kind === "text" ? node.value : "";
  if (/^\d{1,3}$/.test(text)) return String(Number(text));
  if (/^[ad]\d+$/.test(text)) return text.toUpperCase();
  if (isIdentifier(text) && !GROUND.test(text)) return text;
  report.error(
    "bad-value",
    node.place,
    "This is not a pin",
    "Write it as in a sketch: 12, A0 or D5.",
  );
  return "";
}
