import { inRange, pick } from "../base/options.ts";
import { Source } from "../base/source.ts";
import { CONTROLLERS } from "./controllers.ts";
import { FAMILIES, type Family } from "./families.ts";
import { GEOMETRIES, type Geometry } from "./geometry.ts";
import { type Module, MODULES } from "./modules.ts";
import { loadRom, type LowCodes, type Rom, ROMS } from "./rom.ts";
import { readRomFile } from "./rom_file.ts";

/** Names a display. What is given here wins over the module and over a project's own settings. */
export interface DisplayOptions {
  /** Columns and rows, such as `20x4` (the default), `16x2` or `16x1-linear`. */
  readonly size?: string;
  /** `a00` (the default), `a02`, `0b`, `0d`, `cyrillic`, `melt`, or the name and text of a ROM file. */
  readonly rom?: string | { readonly file: string; readonly text: string };
  /** Such as `lc2041`, `grove-rgb` or `aqm0802`: sets size, controller and ROM. */
  readonly module?: string;
  /** `hd44780u`, `splc780d1`, `ks0070b`, `st7066u`, `st7032`, `aip31068` or `ws0010`. */
  readonly controller?: string;
  /** With ROM `0d`: 8 (the default) or 6. */
  readonly slots?: number;
}

export interface Display {
  readonly geometry: Geometry;
  readonly rom: Rom;
  readonly module?: Module;
  /** Undefined when the chip is not known, and so could be any of the HD44780's family. */
  readonly controller?: string;
  readonly family: Family;
}

interface Settings extends Omit<DisplayOptions, "module" | "slots"> {
  readonly module?: Module;
  readonly lowCodes?: LowCodes;
}

/** What a layer sets, by itself or else through its module. */
function settingsOf(layer: DisplayOptions): Settings {
  const module = layer.module === undefined ? undefined : pick("module", MODULES, layer.module);
  const slots = layer.slots && inRange("count of slots", layer.slots, 6, 8);
  return {
    module,
    size: layer.size ?? module?.size,
    rom: layer.rom ?? module?.rom,
    controller: layer.controller ?? module?.controller,
    lowCodes: slots ? { slots, firstSymbol: slots } : module?.lowCodes,
  };
}

function romOf({ rom, lowCodes }: Settings, family: Family, controller?: string): Rom {
  if (typeof rom === "object") return readRomFile(new Source(rom.file, rom.text));
  const spec = pick("ROM", ROMS, rom ?? family.roms[0]!);
  return loadRom(spec.lowCodes && lowCodes ? { ...spec, lowCodes } : spec, controller);
}

/** Earlier layers win over later ones. */
export function resolveDisplay(...layers: DisplayOptions[]): Display {
  const settings = layers.map(settingsOf).reduce((earlier, later) => ({
    module: earlier.module ?? later.module,
    size: earlier.size ?? later.size,
    rom: earlier.rom ?? later.rom,
    controller: earlier.controller ?? later.controller,
    lowCodes: earlier.lowCodes ?? later.lowCodes,
  }), {});
  const { module, size = "20x4", controller } = settings;
  const chip = controller === undefined ? undefined : pick("controller", CONTROLLERS, controller);
  const family = chip?.family ?? FAMILIES.hd44780;
  const geometry = pick("size", GEOMETRIES, size);
  return {
    geometry,
    rom: romOf(settings, family, chip?.name),
    module,
    controller: chip?.name,
    family,
  };
}
