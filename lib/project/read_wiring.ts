import type { SetupOptions } from "../emulator/emulation.ts";
import { openDocument } from "./document.ts";
import { ProjectFiles } from "./files.ts";
import { readDisplay } from "./read_display.ts";
import type { CompileOptions } from "./read_project.ts";

/** What a project says about its display and how that is wired, as the emulator takes it. */
export function readWiring(content: Uint8Array, options: CompileOptions): SetupOptions {
  const { source, sections, report } = openDocument(content, options);
  const files = new ProjectFiles(options, report);
  const { display, bus, rom } = readDisplay(sections.get("display"), source, {}, files, report);
  report.throwIfFailed();
  const { backlight: _, ...pins } = bus.pins ?? {};
  const hasOwnBacklight = bus.backlight?.address === display.module?.backlight?.address;
  return {
    size: display.geometry.name,
    rom,
    // The emulator would look for the module's own backlight chip.
    module: bus.backlight && !hasOwnBacklight ? undefined : display.module?.name,
    slots: display.rom.slots === 6 && !display.module?.lowCodes ? 6 : undefined,
    volts: bus.volts,
    controller: display.controller,
    pins: bus.pins && pins,
    backpack: bus.backpack?.name,
    address: bus.findsAddress ? undefined : bus.backpack?.address,
  };
}
