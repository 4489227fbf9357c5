import { pick } from "../base/options.ts";
import { Source } from "../base/source.ts";
import { CONTROLLERS } from "./controllers.ts";
import { GEOMETRIES, type Geometry } from "./geometry.ts";
import { type Module, MODULES } from "./modules.ts";
import { loadRom, type Rom, ROMS } from "./rom.ts";
import { readRomFile } from "./rom_file.ts";

/** Names a display. What is given here wins over the module and over a project's own settings. */
export interface DisplayOptions {
  /** Columns and rows, such as `20x4` (the default), `16x2` or `16x1-linear`. */
  readonly size?: string;
  /** `a00` (the default), `a02`, `0b`, `cyrillic`, `melt`, or the name and text of a ROM file. */
  readonly rom?: string | { readonly file: string; readonly text: string };
  /** `generic-2004`, `lc2041`, `dem16217` or `c204`: sets size, controller and ROM. */
  readonly module?: string;
  /** `hd44780u`, `splc780d1`, `ks0070b` or `st7066u`. */
  readonly controller?: string;
}

export interface Display {
  readonly geometry: Geometry;
  readonly rom: Rom;
  readonly module?: Module;
  /** Undefined when the chip is not known, and so could be any of them. */
  readonly controller?: string;
}

/** Each layer's own settings win over its module's, and earlier layers over later ones. */
export function resolveDisplay(...layers: DisplayOptions[]): Display {
  const modules = layers.map(({ module }) =>
    module === undefined ? undefined : pick("module", MODULES, module)
  );
  const setting = <Key extends "size" | "rom" | "controller">(key: Key): DisplayOptions[Key] =>
    layers.map((layer, i) => layer[key] ?? modules[i]?.[key]).find((value) => value !== undefined);
  const chip = setting("controller");
  const controller = chip === undefined ? undefined : pick("controller", CONTROLLERS, chip).name;
  const rom = setting("rom") ?? "a00";
  return {
    geometry: pick("size", GEOMETRIES, setting("size") ?? "20x4"),
    rom: typeof rom === "string"
      ? loadRom(pick("ROM", ROMS, rom), controller)
      : readRomFile(new Source(rom.file, rom.text)),
    module: modules.find((module) => module !== undefined),
    controller,
  };
}
