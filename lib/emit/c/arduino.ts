// With `platform: arduino`, the header has the pin functions that the firmware would supply.
import { hexByte } from "../../base/wording.ts";
import type { Bus } from "../../hardware/buses.ts";
import { dataPinNames, type PinName } from "../../hardware/pins.ts";
import type { CWriter } from "./writer.ts";

/** On an AVR, PB4 is the number 4, and not that bit of port B. */
const PORT_BIT = /^P[A-L][0-7]$/;

export function writeArduinoPins(c: CWriter, { pins = {}, dataLines }: Bus): void {
  const names = Object.keys(pins) as PinName[];
  const data = dataPinNames(dataLines).map(macroOf);
  const each = (call: string): string[] => data.map((pin) => `${call}(${pin});`);
  const enables: PinName[] = names.filter((name) => name === "e" || name === "e2");
  const others = names.filter((name) => !enables.includes(name));
  c.template("arduino/boards");
  for (const name of names) c.literal(`#define ${macroOf(name)}`, pins[name]!);
  if (names.some((name) => PORT_BIT.test(pins[name]!))) {
    c.lines(
      "#ifdef __AVR__",
      '#error "On an AVR, name a pin by its number, as in a sketch"',
      "#endif",
    );
  }
  c.line();
  c.template("arduino/pin", {
    checks: names.map((name, index) => checkOf(name, names.slice(0, index))),
  });
  c.template("arduino/parallel", {
    write_lines: data.map((pin, bit) =>
      `ui_rt_write_line(${pin}, ${hexByte(1 << 8 - dataLines + bit)}, bits);`
    ),
    release_lines: each("ui_rt_release_pin"),
    drive_lines: each("ui_rt_drive_pin"),
    // E comes first, so that it is low while the others change.
    start: [...enables, ...others].flatMap(startOf),
  });
}

function macroOf(name: PinName): string {
  return `UI_RT_PIN_${name.toUpperCase()}`;
}

/** Only the compiler knows that 14 and A0 are one pin. */
function checkOf(name: PinName, earlier: readonly PinName[]): string {
  const pin = macroOf(name);
  const conditions = [
    `${pin} < NUM_DIGITAL_PINS`,
    ...earlier.map((other) => `${pin} != ${macroOf(other)}`),
  ];
  return `static_assert(${
    conditions.join(" && ")
  }, "This board has no such pin for ${name}, or it is named twice");`;
}

function startOf(name: PinName): string[] {
  const pin = macroOf(name);
  const drive = `ui_rt_drive_pin(${pin});`;
  if (name === "backlight") return [drive, `ui_rt_write_pin(${pin}, !ui_rt_is_dark);`];
  return ["e", "e2", "rw"].includes(name) ? [`ui_rt_write_pin(${pin}, 0);`, drive] : [drive];
}
