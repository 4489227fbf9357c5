import { OptionError } from "../../base/diagnostic.ts";
import { pick } from "../../base/options.ts";
import { PIN } from "./pin_bus.ts";

const DATA_NAMES = ["d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7"];

/** The signals that can be wired, as bits of one number. */
export const SIGNALS: Readonly<Record<string, number>> = {
  rs: PIN.rs,
  rw: PIN.rw,
  e: PIN.e,
  e2: PIN.e2,
  ...Object.fromEntries(DATA_NAMES.map((name, bit) => [name, 1 << bit])),
  sda: 0x1000,
  scl: 0x2000,
};

const OTHER_NAMES: Readonly<Record<string, string>> = {
  en: "e",
  enable: "e",
  e1: "e",
  en1: "e",
  en2: "e2",
  rnw: "rw",
};

/** Our name for a signal that people call `LCD_EN`, `R/W` or `DB4`. */
export function signalName(name: string): string {
  const letters = name.toLowerCase().replace(/[^a-z\d]/g, "");
  const unprefixed = letters.replace(/^lcd/, "");
  const plain = unprefixed.replace(/^(db|data)(?=\d$)/, "d");
  return Object.hasOwn(OTHER_NAMES, plain) ? OTHER_NAMES[plain]! : plain;
}

/** The `pins` option, by our names for the signals. */
export function namedPins(
  pins: Readonly<Record<string, string | number>> = {},
): Map<string, string> {
  const named = new Map<string, string>();
  for (const [name, where] of Object.entries(pins)) {
    const signal = signalName(name);
    pick("pin", SIGNALS, signal);
    if ([...named.values()].includes(String(where))) {
      throw new OptionError(`Two pins are both on ${where}`);
    }
    named.set(signal, String(where));
  }
  return named;
}

/** The signals that a parallel bus to so many controllers needs, and does not have. */
export function missingSignals(wired: ReadonlyMap<string, unknown>, controllers: number): string[] {
  const enables = controllers > 1 ? ["e", "e2"] : ["e"];
  const dataLines = DATA_NAMES.slice(-dataLinesOf(wired));
  const needed = ["rs", ...enables, ...dataLines];
  return needed.filter((name) => !wired.has(name));
}

export function dataLinesOf(wired: ReadonlyMap<string, unknown>): 4 | 8 {
  return DATA_NAMES.slice(0, 4).some((name) => wired.has(name)) ? 8 : 4;
}
