import type { Report } from "../diagnostic.ts";
import { type Display, type DisplayOptions, resolveDisplay } from "../hardware/display.ts";
import { MODULES } from "../hardware/modules.ts";
import { knownEntries, readSettings } from "./nodes.ts";
import { DISPLAY_SETTINGS } from "./schema.ts";
import type { Node } from "./yaml.ts";

export function readDisplay(
  node: Node | undefined,
  options: DisplayOptions,
  report: Report,
): Display {
  const nodes = knownEntries(node, Object.keys(DISPLAY_SETTINGS), '"display"', report);
  const settings = readSettings(nodes, DISPLAY_SETTINGS, report);
  const module = settings.module === undefined ? undefined : MODULES[settings.module];
  if (module && settings.size !== undefined && settings.size !== module.size) {
    const message = `The ${module.name} is ${module.size}, not ${settings.size}`;
    report.error("bad-value", nodes.get("size")!.place, message, 'Remove "size" or "module".');
  }
  return resolveDisplay(options, settings);
}
