import type { Report } from "../base/diagnostic.ts";
import type { Place, Source } from "../base/source.ts";
import { type Bus, resolveBus } from "../hardware/buses.ts";
import { type Display, type DisplayOptions, resolveDisplay } from "../hardware/display.ts";
import { isRomFileName } from "../hardware/rom_file.ts";
import type { Node } from "../yaml/read_yaml.ts";
import { readSettings } from "../yaml/settings.ts";
import { knownEntries } from "../yaml/values.ts";
import { checkDisplay } from "./check_display.ts";
import type { ProjectFiles } from "./files.ts";
import { readPins } from "./read_pins.ts";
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
  const rom = romFile ?? settings.rom;
  const display = resolveDisplay(options, { ...settings, rom });
  const pinsNode = nodes.get("pins");
  const given = { ...settings, pins: pinsNode && readPins(pinsNode, report) };
  const bus = resolveBus({ ...given, bus: options.bus ?? settings.bus }, display);
  const placeOf = (...keys: string[]): Place =>
    keys.map((key) => nodes.get(key)).find(Boolean)?.place ?? source.at(0);
  checkDisplay({ given, display, bus, placeOf, report });
  return { display, bus, rom };
}
