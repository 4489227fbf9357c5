import { pick } from "../../base/options.ts";
import type { DisplayOptions } from "../../hardware/display.ts";
import { type DotSizes, type Module, MODULES, USUAL_DOTS } from "../../hardware/modules.ts";

/** As `#rrggbb`. Datasheets name colours and give no values, so these are chosen by eye. */
export interface Colours {
  readonly glass: string;
  readonly off: string;
  readonly on: string;
}

export const COLOURS: Readonly<Record<string, Colours>> = {
  blue: { glass: "#1c3fd6", off: "#1836bd", on: "#f2f6ff" },
  red: { glass: "#f0452e", off: "#df3d28", on: "#2b0906" },
  grey: { glass: "#b9c0b6", off: "#aeb5ab", on: "#1d2430" },
  "yellow-green": { glass: "#a9cc1e", off: "#9cbf1a", on: "#1a2a10" },
  oled: { glass: "#060606", off: "#141410", on: "#ffd83a" },
};

export interface Look extends Colours, DotSizes {}

/** How a picture of a display looks. */
export interface LookOptions extends Pick<DisplayOptions, "module"> {
  /** `blue`, `red`, `grey`, `yellow-green` or `oled`; by default the module's, or else blue. */
  readonly look?: string;
}

export function lookOf(options: LookOptions, projectModule?: Module): Look {
  const module = options.module ? pick("module", MODULES, options.module) : projectModule;
  return {
    ...module?.dots ?? USUAL_DOTS,
    ...pick("look", COLOURS, options.look ?? module?.look ?? "blue"),
  };
}
