import * as v from "valibot";
import { CONTROLLERS } from "../hardware/controllers.ts";
import { GEOMETRIES } from "../hardware/geometry.ts";
import { MODULES } from "../hardware/modules.ts";
import { ROMS } from "../hardware/rom.ts";

type Setting<T> = v.OptionalSchema<v.GenericSchema<T>, undefined>;

export function described<T>(schema: v.GenericSchema<T>, description: string): Setting<T> {
  return v.optional(v.pipe(schema, v.description(description)));
}

export function oneOf<const T extends string>(
  names: readonly T[],
  description: string,
): Setting<T> {
  return described(v.picklist(names), description);
}

export const DISPLAY_SETTINGS = {
  size: oneOf(Object.keys(GEOMETRIES), "Columns and rows. The default is 20x4."),
  module: oneOf(Object.keys(MODULES), "A known module, which sets size, controller and ROM."),
  rom: oneOf(Object.keys(ROMS), "The character ROM. The default is a00."),
  controller: oneOf(Object.keys(CONTROLLERS), "The controller chip, if you know it."),
  bus: oneOf(["driver"], "How the firmware reaches the display. The default is driver."),
};
