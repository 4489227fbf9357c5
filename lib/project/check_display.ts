// Refuses what `display` combines but no hardware does.
import type { Report } from "../base/diagnostic.ts";
import type { Place } from "../base/source.ts";
import { hexByte, listOf } from "../base/wording.ts";
import { BACKPACKS, canHaveAddress, I2C_CHIPS } from "../hardware/backpacks.ts";
import { type Bus, type BusSettings, resolveBus } from "../hardware/buses.ts";
import type { Display } from "../hardware/display.ts";
import { MODULES } from "../hardware/modules.ts";
import { ROMS } from "../hardware/rom.ts";
import { checkPins } from "./read_pins.ts";

interface Section {
  /** The project's own keys. Flags may have made `display` and `bus` otherwise. */
  readonly given: BusSettings & {
    readonly module?: string;
    readonly size?: string;
    readonly controller?: string;
    readonly slots?: number;
  };
  readonly display: Display;
  readonly bus: Bus;
  /** That of the first of these keys that is there. */
  readonly placeOf: (...keys: string[]) => Place;
  readonly report: Report;
}

type Refuse = (key: string, fact: string, hint: string) => void;

export function checkDisplay(section: Section): void {
  const { placeOf, report } = section;
  const refuse: Refuse = (key, fact, hint) =>
    report.error("bad-value", placeOf(key, "controller", "module"), fact, hint);
  const errorsBefore = report.errorCount;
  // Each takes for granted what those before it have checked.
  for (const check of [checkModule, checkController, checkWiring, checkI2c, checkDrive]) {
    if (report.errorCount === errorsBefore) check(section, refuse);
  }
}

function checkModule({ given, display, bus }: Section, refuse: Refuse): void {
  const named = given.module === undefined ? undefined : MODULES[given.module];
  if (named && given.size !== undefined && given.size !== named.size) {
    refuse(
      "size",
      `The ${named.name} is ${named.size}, not ${given.size}`,
      'Remove "size" or "module".',
    );
  }
  const { module } = display;
  if (module?.bus && bus.owned && bus.name !== module.bus) {
    refuse("bus", `The ${module.name} has no bus ${bus.name}`, `Write "bus: ${module.bus}".`);
  }
  if (module?.volts && bus.volts! > module.volts + 0.3) {
    refuse(
      "volts",
      `The ${module.name} takes ${module.volts} V`,
      "More may destroy it. The aqm1602 takes 5 V.",
    );
  }
}

function checkController({ given, display, bus }: Section, refuse: Refuse): void {
  const { family, controller, rom } = display;
  if (bus.name === "i2c" && !family.interfaces.includes("i2c")) {
    refuse(
      "bus",
      controller
        ? `The ${controller} has no I2C of its own`
        : "The bus i2c needs a controller that has it",
      'For a backpack, write "bus: pcf8574". For a display with none, name its "module", or ' +
        'write "controller: aip31068" or "controller: st7032".',
    );
  } else if (bus.name !== "i2c" && bus.owned && !family.interfaces.includes("pins")) {
    refuse("bus", `The ${controller} has no bus ${bus.name}`, 'Write "bus: i2c".');
  }
  const isForeign = Object.hasOwn(ROMS, rom.name) && !family.roms.includes(rom.name);
  if (isForeign && (controller || bus.owned)) {
    const roms = listOf(family.roms, "or");
    const hint = rom.name === "0d" ? 'Write "controller: st7032", or' : 'Take "rom" away, or';
    refuse(
      "rom",
      `The ${controller ?? "HD44780"} is not made with ROM ${rom.name}`,
      `${hint} use ${roms}.`,
    );
  }
  if (given.slots !== undefined && (given.slots === 7 || given.slots !== rom.slots)) {
    const fact = `No display with ROM ${rom.name} has ${given.slots} slots`;
    refuse("slots", fact, "Most have 8. Those with an st7032 have 8 or 6.");
  }
}

function checkWiring({ given, display, bus, placeOf, report }: Section, refuse: Refuse): void {
  const { pins, platform } = given;
  const chip = given.backpack && BACKPACKS[given.backpack]!.chip;
  if (chip && given.bus && given.bus !== chip) {
    refuse("bus", `The ${given.backpack} backpack has a ${chip}`, `Write "bus: ${chip}".`);
  }
  // A flag for another bus is a trial, and leaves the project's own keys unused.
  const own = resolveBus(given, display);
  if (platform && !own.owned && !bus.owned) {
    refuse(
      "platform",
      'A platform needs "pins", or a "bus" of its own',
      'Give "pins", or "bus: pcf8574".',
    );
  } else if (pins && !platform) {
    refuse("pins", '"pins" needs a platform', 'Write "platform: arduino".');
  } else if (pins && !own.pins) {
    refuse("pins", `The bus ${own.name} has no "pins"`, 'Take them away, or write "bus: 4-bit".');
  } else if (bus.platform && !bus.backpack) {
    const { controllers } = display.geometry;
    checkPins(pins ?? {}, bus.dataLines, controllers, placeOf("pins", "platform"), report);
  }
  if (given.busy_flag && (!own.busyFlag || own.platform && !pins?.rw)) {
    refuse(
      "busy_flag",
      "The busy flag cannot be read",
      'It needs a 4-bit or 8-bit bus, and a pin for "rw".',
    );
  }
  const namesBacklight = given.backlight_address !== undefined ||
    (given.backlight ?? "none") !== "none";
  if (namesBacklight && !own.backlight) {
    const key = given.backlight ? "backlight" : "backlight_address";
    refuse(
      key,
      "This display has no backlight chip",
      'That needs "bus: i2c", and "backlight" or a module with one.',
    );
  }
}

function checkI2c({ given, display, bus, placeOf, report }: Section, refuse: Refuse): void {
  if (!bus.backpack) return;
  const { chip, address } = bus.backpack;
  const { addresses, ratedKhz } = I2C_CHIPS[chip];
  const name = (chip === "i2c" ? display.controller! : chip).toUpperCase();
  if (!canHaveAddress(chip, address)) {
    const runs = addresses.map((run) => [...new Set(run)].map(hexByte).join(" to "));
    const lastRun = chip === "pcf8574" ? " for a PCF8574A" : "";
    refuse(
      "address",
      `A ${name.toLowerCase()} cannot have the address ${hexByte(address)}`,
      `Give the 7-bit address, with its 0x: ${runs.join(", or ")}${lastRun}.`,
    );
  }
  if (bus.backlight?.address === address) {
    refuse(
      "backlight_address",
      "That is the display's own address",
      "The usual ones are 0x62, 0x60 and 0x30.",
    );
  }
  if (display.geometry.controllers > 1) {
    refuse("bus", "A backpack has one E line, and a 40x4 needs two", "Use 4-bit, 8-bit or driver.");
  }
  // The default sets no clock, and only makes the waits hold at a faster one.
  if (given.i2c_khz === undefined || given.i2c_khz <= ratedKhz) return;
  report.warn(
    "fast-i2c",
    placeOf("i2c_khz"),
    `A ${name} is specified to ${ratedKhz} kHz, not ${given.i2c_khz}`,
    `The display's waits will hold, but the chip may miss bytes. Run the bus at ${ratedKhz} ` +
      `kHz, and write "i2c_khz: ${ratedKhz}".`,
  );
}

function checkDrive({ given, bus, placeOf, report }: Section, refuse: Refuse): void {
  if (given.contrast !== undefined && !bus.drive) {
    refuse(
      "contrast",
      "Only an st7032 sets its own contrast",
      "Take it away. Other displays have a trimmer, or none.",
    );
  }
  if (!bus.drive || !bus.owned || bus.volts !== undefined) return;
  report.warn(
    "supply",
    placeOf("controller", "module"),
    "The display's supply is not given, so its booster stays off, as it must at 5 V",
    'At 3.3 V it would stay blank. Write "volts: 3.3" or "volts: 5".',
  );
}
