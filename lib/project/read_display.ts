import type { Report } from "../base/diagnostic.ts";
import type { Place, Source } from "../base/source.ts";
import { hexByte } from "../base/wording.ts";
import { BACKPACKS, canHaveAddress, RATED_KHZ } from "../hardware/backpacks.ts";
import { type Bus, resolveBus } from "../hardware/buses.ts";
import { type Display, type DisplayOptions, resolveDisplay } from "../hardware/display.ts";
import { MODULES } from "../hardware/modules.ts";
import { isRomFileName } from "../hardware/rom_file.ts";
import type { Node } from "../yaml/read_yaml.ts";
import { readSettings } from "../yaml/settings.ts";
import { knownEntries } from "../yaml/values.ts";
import type { ProjectFiles } from "./files.ts";
import { checkPins, readPins } from "./read_pins.ts";
import { DISPLAY_SETTINGS } from "./schema.ts";

export function readDisplay(
  node: Node | undefined,
  source: Source,
  options: DisplayOptions & { readonly bus?: string },
  files: ProjectFiles,
  report: Report,
): { display: Display; bus: Bus; rom: DisplayOptions["rom"] } {
  const nodes = knownEntries(node, [...Object.keys(DISPLAY_SETTINGS), "pins"], '"display"', report);
  const romNode = nodes.get("rom");
  const namesFile = romNode?.kind === "text" && isRomFileName(romNode.value);
  if (namesFile) nodes.delete("rom");
  const [romFile] = namesFile ? files.textsMatching(romNode) : [];
  const settings = readSettings(nodes, DISPLAY_SETTINGS, report);
  const refuse = (key: string, message: string, hint: string): void =>
    report.error("bad-value", nodes.get(key)?.place ?? source.at(0), message, hint);

  const module = settings.module === undefined ? undefined : MODULES[settings.module];
  if (module && settings.size !== undefined && settings.size !== module.size) {
    const message = `The ${module.name} is ${module.size}, not ${settings.size}`;
    refuse("size", message, 'Remove "size" or "module".');
  }
  const chip = settings.backpack && BACKPACKS[settings.backpack]!.chip;
  if (chip && settings.bus && settings.bus !== chip) {
    refuse("bus", `The ${settings.backpack} backpack has a ${chip}`, `Write "bus: ${chip}".`);
  }
  const rom = romFile ?? settings.rom;
  const display = resolveDisplay(options, { ...settings, rom });
  const pinsNode = nodes.get("pins");
  const pins = pinsNode && readPins(pinsNode, report);
  const bus = resolveBus({ ...settings, pins, bus: options.bus ?? settings.bus });
  // A flag for another bus is a trial, and leaves the project's own keys unused.
  const own = resolveBus({ ...settings, pins });
  if (settings.platform && !own.owned && !options.bus) {
    refuse(
      "platform",
      'A platform needs "pins", or a "bus" of its own',
      'Give "pins", or "bus: pcf8574".',
    );
  } else if (pins && !settings.platform) {
    refuse("pins", '"pins" needs a platform', 'Write "platform: arduino".');
  } else if (pins && !own.pins) {
    refuse("pins", `The bus ${own.name} has no "pins"`, 'Take them away, or write "bus: 4-bit".');
  } else if (bus.platform && !bus.backpack) {
    const place = (pinsNode ?? nodes.get("platform")!).place;
    checkPins(pins ?? {}, bus.dataLines, display.geometry.controllers, place, report);
  }
  if (settings.busy_flag && (!own.busyFlag || own.platform && !pins?.rw)) {
    refuse(
      "busy_flag",
      "The busy flag cannot be read",
      'It needs a 4-bit or 8-bit bus, and a pin for "rw".',
    );
  }
  if (bus.backpack && !canHaveAddress(bus.backpack.chip, bus.backpack.address)) {
    refuse(
      "address",
      `A ${bus.name} cannot have the address ${hexByte(bus.backpack.address)}`,
      "Give the 7-bit address, with its 0x: 0x20 to 0x27, or 0x38 to 0x3F for a PCF8574A.",
    );
  }
  if (bus.backpack && display.geometry.controllers > 1) {
    refuse("bus", "A backpack has one E line, and a 40x4 needs two", "Use 4-bit, 8-bit or driver.");
  }
  if (settings.i2c_khz !== undefined) checkClock(bus, nodes.get("i2c_khz")!.place, report);
  return { display, bus, rom };
}

/** The default is not checked: it sets no clock, and only makes the waits hold at a faster one. */
function checkClock({ backpack, i2cKhz }: Bus, place: Place, report: Report): void {
  if (!backpack) return;
  const ratedKhz = RATED_KHZ[backpack.chip];
  if (i2cKhz <= ratedKhz) return;
  report.warn(
    "fast-i2c",
    place,
    `A ${backpack.chip.toUpperCase()} is specified to ${ratedKhz} kHz, not ${i2cKhz}`,
    `The display's waits will hold, but the backpack may miss bytes. Run the bus at ${ratedKhz} ` +
      `kHz, and write "i2c_khz: ${ratedKhz}".`,
  );
}
