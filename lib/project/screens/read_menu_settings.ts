import type { Report } from "../../base/diagnostic.ts";
import type { SourceText } from "../../base/source.ts";
import type { Node } from "../../yaml/nodes.ts";
import { readSettings } from "../../yaml/settings.ts";
import { knownEntries, readName, shownText } from "../../yaml/values.ts";
import type { MenuSettings } from "./menu.ts";
import { MARKS, MENU_SETTINGS, MENU_TEXTS } from "./schema.ts";

const KEYS = ["marks", ...Object.keys(MENU_TEXTS), ...Object.keys(MENU_SETTINGS)];

export function readMenuSettings(node: Node | undefined, report: Report): MenuSettings {
  const nodes = knownEntries(node, KEYS, '"menus"', report);
  const settings = readSettings(nodes, MENU_SETTINGS, report);
  const textOf = (text?: Node): SourceText | undefined => text && shownText(text, report);
  const marks = knownEntries(nodes.get("marks"), Object.keys(MARKS), '"marks"', report);
  return {
    marks: Object.fromEntries([...marks].map(([name, mark]) => [name, textOf(mark)])),
    yes: textOf(nodes.get("yes")),
    no: textOf(nodes.get("no")),
    blink: settings.blink ?? false,
    wrap: settings.wrap ?? false,
    hasBackKey: settings.back_key ?? true,
    timeout: settings.timeout,
    home: readName(nodes.get("home"), "screen", report),
    input: {
      detent: settings.detent ?? 4,
      acceleration: settings.acceleration ?? 1,
      debounceMs: settings.debounce_ms ?? 20,
      holdMs: settings.hold_ms ?? 400,
      repeatMs: settings.repeat_ms ?? 100,
    },
  };
}
