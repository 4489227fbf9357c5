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

/** What a layer sets, by itself or else through its module. */
function settingsOf(layer: DisplayOptions): Omit<DisplayOptions, "module"> & { module?: Module } {
  const module = layer.module === undefined ? undefined : pick("module", MODULES, layer.module);
  return {
    module,
    size: layer.size ?? module?.size,
    rom: layer.rom ?? module?.rom,
    controller: layer.controller ?? module?.controller,
  };
}

function romOf(rom: NonNullable<DisplayOptions["rom"]>, controller: string | undefined): Rom {
  if (typeof rom === "string") return loadRom(pick("ROM", ROMS, rom), controller);
  return readRomFile(new Source(rom.file, rom.text));
}

/** Earlier layers win over later ones. */
export function resolveDisplay(...layers: DisplayOptions[]): Display {
  const { module, size = "20x4", rom = "a00", controller: chip } = layers.map(settingsOf).reduce(
    (earlier, later) => ({
      module: earlier.module ?? later.module,
      size: earlier.size ?? later.size,
      rom: earlier.rom ?? later.rom,
      controller: earlier.controller ?? later.controller,
    }),
    {},
  );
  const controller = chip === undefined ? undefined : pick("controller", CONTROLLERS, chip).name;
  const geometry = pick("size", GEOMETRIES, size);
  return { geometry, rom: romOf(rom, controller), module, controller };
}
