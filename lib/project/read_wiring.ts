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
  return {
    size: display.geometry.name,
    rom,
    module: display.module?.name,
    controller: display.controller,
    pins: bus.pins && pins,
    backpack: bus.backpack?.name,
    address: bus.findsAddress ? undefined : bus.backpack?.address,
  };
}
